import type { Efl } from "#generated/efl";
import {
  LAST_PRIORITY,
  receiver,
  retain,
  stateOf,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isA, isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";
import { linking } from "../support/links";
import { BEFORE_EFL } from "../support/priorities";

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

/** An anchor can come to move with its popup later, by being packed into it. It is let go then. */
function watchingAnchor(Generated: Base<Efl.Ui.Popup>): Layer {
  return class extends Generated {
    override get anchor(): Efl.Canvas.Object | null {
      return super.anchor;
    }

    override set anchor(anchor: Efl.Canvas.Object | null) {
      super.anchor = anchor;
      const self = receiver(this, "anchor");
      (self.retained?.get(watchingAnchor) as (() => void) | undefined)?.();
      self.retained?.delete(watchingAnchor);
      if (!anchor) return;
      const check = (): void => {
        if (!self.deleted && movesWith(anchor, this)) this.anchor = null;
      };
      const stop = subscribeInternally(anchor, "position,changed", check, BEFORE_EFL);
      retain(self, watchingAnchor, stop);
    }
  };
}

/** The areas in which it can be dragged would outlive it, and go on sending it the pointer. */
function flip(Generated: Base<Efl.Ui.Flip>): Layer {
  return class extends Generated {
    static finalized(self: Efl.Ui.Flip): void {
      // Only a change to "none" deletes them.
      const end = (): void => [1, 0].forEach((mode) => (self.interaction = mode));
      subscribeInternally(self, "invalidate", end, LAST_PRIORITY);
    }
  };
}

export const guards: Overrides = {
  "Efl.Ui.Flip": flip,
  "Efl.Ui.Format": guarded({
    formattedValueGet: (_, value: unknown) =>
      (value ?? null) === null && badArgument("there is no value to format"),
  }),
  "Efl.Ui.Popup": [watchingAnchor, linking("anchor"), popup],
};
