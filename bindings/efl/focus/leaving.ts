import type { Efl } from "#generated/efl";
import {
  addon,
  stateOf,
  type Base,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";

/** What leaving.cc exports, and documents. */
const native = addon as typeof addon & { leaveManagerAtEnd(widget: number): void };

/** For a widget that listens to its focus manager, and ends without removing that listener. */
export function leavingManager(): Override {
  return (Generated: Base<Efl.Ui.Widget>) =>
    class extends Generated {
      static finalized(widget: Efl.Ui.Widget): void {
        native.leaveManagerAtEnd(stateOf(widget)!.handle);
      }
    };
}

export const guards: Overrides = {
  "Efl.Ui.Tags": leavingManager(),
};
