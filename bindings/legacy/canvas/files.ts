/** Eo loads a file that is set before finalize. An adder has finalized its object by then. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides, Properties } from "../../../lib/runtime/extend";

function loadingItsFile(Generated: Base<Efl.File>): Layer {
  return class extends Generated {
    static created(object: Efl.File, { file, mmap }: Properties): void {
      if (file || mmap) object.load();
    }
  };
}

export const overrides: Overrides = {
  "Edje.Object": loadingItsFile,
  "Emotion.Object": loadingItsFile,
  "Evas.Image": loadingItsFile,
  "Evas.Vg": loadingItsFile,
};
