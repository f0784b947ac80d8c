import type { Efl } from "#generated/efl";
import { addon, stateOf, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

/** What zoomable-jobs.cc exports, and documents. */
const native = addon as typeof addon & { guardZoomableJobs(image: number): void };

function jobsGuard(Generated: Base<Efl.Ui.ImageZoomable>): Layer {
  return class extends Generated {
    static finalized(image: Efl.Ui.ImageZoomable): void {
      native.guardZoomableJobs(stateOf(image)!.handle);
    }
  };
}

export const guards: Overrides = {
  "Efl.Ui.Image_Zoomable": jobsGuard,
};
