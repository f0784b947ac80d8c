import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { receiver, retain, treeRole } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { link } from "../../efl/support/links";

function layer(Generated: Base<Elm.GestureLayer>): Layer {
  return class extends Generated {
    override attach(target: Efl.Canvas.Object): boolean {
      const attached = super.attach(target);
      const self = receiver(this, "attach");
      retain(self, "target", target);
      // C cannot detach a layer, and a disabled one misses the end of its target.
      link(this, "target", target, () => super.attach(self.wrapper as Elm.GestureLayer));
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
