import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { receiver, retain, treeRole } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { badArgument, badState, guarded } from "../../efl/support/guarded";

function layer(Generated: Base<Elm.GestureLayer>): Layer {
  return class extends Generated {
    override attach(target: Efl.Canvas.Object): boolean {
      const attached = super.attach(target);
      retain(receiver(this, "attach"), "target", target);
      return attached;
    }

    /** The object whose input it watches. Setting it calls {@link Elm.GestureLayer.attach}. */
    override get target(): Efl.Canvas.Object | null {
      const target = receiver(this, "target").retained?.get("target") as Efl.Canvas.Object;
      return target && !target.deleted ? target : null;
    }

    override set target(target: Efl.Canvas.Object) {
      this.attach(target);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Gesture_Layer": [layer, treeRole({ attachable: false })],
};

export const guards: Overrides = {
  "Elm.Gesture_Layer": guarded<Elm.GestureLayer>({
    // A disabled layer leaves its callbacks on the target when it ends.
    attach: (self, target: unknown) =>
      (self.disabled && badState("a disabled layer cannot be attached")) ||
      (target === self && badArgument("a layer cannot watch itself")),
  }),
};
