import type { Efl } from "#generated/efl";
import { addon, stateOf, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

/** What native.cc and ../session/screen-reader.cc export, and document. */
export const native = addon as typeof addon & {
  givenName: () => void;
  itemsOf: () => void;
  clickAt(window: number, x: number, y: number): void;
  isOnDisplay(window: number): boolean;
  watchScreenReader(onReader: () => void): void;
};

let isReaderOn = false;

/** The bridge is loaded only here, so that a user without a screen reader does not wait for it. */
function showToReader(): void {
  isReaderOn = true;
  void import("../../widgets/accessibility/bridge.js").then(({ showWindows }) => showWindows());
}

function windowOverride(Generated: Base<Efl.Ui.Win>): Layer {
  return class extends Generated {
    static finalized(window: Efl.Ui.Win): void {
      // ELM_ATSPI_MODE=1 asks for Elementary's own bridge.
      if (!native.isOnDisplay(stateOf(window)!.handle) || process.env.ELM_ATSPI_MODE === "1")
        return;
      if (isReaderOn) showToReader();
      else setImmediate(() => native.watchScreenReader(showToReader)).unref();
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Win": windowOverride,
};
