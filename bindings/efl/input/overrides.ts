import type { Efl } from "#generated/efl";
import { addon, stateOf, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

/** What the .cc files of this folder export, and document. */
export const native = addon as typeof addon & {
  translateShortcutKeys(): void;
  countClicksByPlace(): void;
  scrollByFinger(window: number): void;
  swipeThreshold(): number;
  holdInput(object: number, isHeld: boolean): void;
};

function windowOverride(Generated: Base<Efl.Ui.Win>): Layer {
  return class extends Generated {
    static finalized(window: Efl.Ui.Win): void {
      native.translateShortcutKeys();
      native.countClicksByPlace();
      native.scrollByFinger(stateOf(window)!.handle);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Win": windowOverride,
};
