import type { Efl } from "#generated/efl";
import { addon, finishQuietly } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";

/** What desktop-scale.cc and ../appearance/settings.cc export, and document. */
const native = addon as typeof addon & {
  desktopScale(): number;
  watchDesktopScale(onChange: () => void): void;
  setDesktopScale(scale: number): boolean;
};

let onChange = (): void => {};
let hasAsked = false;

export function whenDesktopScaleChanges(listener: () => void): void {
  onChange = listener;
}

function adopt(): boolean {
  const isNews = native.setDesktopScale(native.desktopScale());
  finishQuietly();
  return isNews;
}

/** Elementary must have started. */
export function followDesktopScale(): void {
  if (!hasAsked) adopt();
  hasAsked = true;
}

function windowOverride(Generated: Base<Efl.Ui.Win>): Layer {
  return class extends Generated {
    static finalized(): void {
      followDesktopScale();
      native.watchDesktopScale(() => void setImmediate(() => adopt() && onChange()));
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Win": windowOverride,
};
