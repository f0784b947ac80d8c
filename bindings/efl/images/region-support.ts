import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

/** What region-support.cc exports, and documents. */
const native = addon as typeof addon & { canLoadRegion(image: number): boolean };

export function canLoadRegion(image: object, member: string): boolean {
  const isSupported = native.canLoadRegion(receiver(image, member).handle);
  finishQuietly();
  return isSupported;
}

function regionSupport(Generated: Base<Efl.Canvas.Image>): Layer {
  return class extends Generated {
    override get loadRegionSupport(): boolean {
      return canLoadRegion(this, "loadRegionSupport");
    }
  };
}

export const guards: Overrides = {
  "Efl.Canvas.Image": regionSupport,
};
