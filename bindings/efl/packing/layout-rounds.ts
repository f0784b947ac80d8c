import type { Efl } from "#generated/efl";
import {
  addon,
  stateOf,
  type Base,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";

/** What layout-rounds.cc exports, and documents. */
const native = addon as typeof addon & { limitLayoutRounds(widget: number): void };

/** For a class whose layout may never come to rest. It keeps what it has after a few rounds. */
export function settling(): Override {
  return (Generated: Base<Efl.Canvas.Object>) =>
    class extends Generated {
      static finalized(widget: Efl.Canvas.Object): void {
        native.limitLayoutRounds(stateOf(widget)!.handle);
      }
    };
}

export const guards: Overrides = {
  "Efl.Ui.Popup": settling(),
};
