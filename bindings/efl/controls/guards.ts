import type { Efl } from "#generated/efl";
import {
  LAST_PRIORITY,
  stateOf,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isA, isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";
import { linking } from "../support/links";

/** Whether moving the popup moves the object. If so, each move would cause the next. */
function movesWith(object: unknown, popup: object): boolean {
  if (!isLive<Efl.Canvas.Object>(object, "Efl.Canvas.Object")) return false;
  if (stateOf(object) === stateOf(popup)) return true;
  const anchor = isA<Efl.Ui.Popup>(object, "Efl.Ui.Popup") && object.anchor;
  return movesWith(anchor, popup) || movesWith(Reflect.get(object, "renderParent"), popup);
}

const popup = guarded({
  anchor: (self: object, anchor: unknown) =>
    movesWith(anchor, self) && badArgument("a popup cannot be anchored to what moves with it"),
});

/** The areas in which it can be dragged would outlive it, and go on sending it the pointer. */
function flip(Generated: Base<Efl.Ui.Flip>): Layer {
  return class extends Generated {
    static finalized(self: Efl.Ui.Flip): void {
      subscribeInternally(self, "invalidate", () => (self.interaction = 0), LAST_PRIORITY);
    }
  };
}

export const guards: Overrides = {
  "Efl.Ui.Flip": flip,
  "Efl.Ui.Format": guarded({
    formattedValueGet: (_, value: unknown) =>
      (value ?? null) === null && badArgument("there is no value to format"),
  }),
  "Efl.Ui.Popup": [linking("anchor"), popup],
};
