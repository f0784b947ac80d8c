import type { Efl } from "#generated/efl";
import { addon, stateOf, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

/** What owned-jobs.cc exports, and documents. */
const native = addon as typeof addon & { guardJobs(owner: number): void };

function jobsGuard(Generated: Base<Efl.Object>): Layer {
  return class extends Generated {
    static finalized(owner: Efl.Object): void {
      native.guardJobs(stateOf(owner)!.handle);
    }
  };
}

export const guards: Overrides = {
  // As it loads a file it forgets the job that it has pending, and so cannot cancel it.
  "Efl.Ui.Image_Zoomable": jobsGuard,
  // The focus can move while it ends, and it then asks for a job to move its highlight.
  "Efl.Ui.Win": jobsGuard,
};
