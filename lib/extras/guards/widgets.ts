import type { Efl } from "#generated/efl";
import { receiver } from "../../runtime/calls";
import { int32 } from "../../runtime/codecs/numbers";
import { object } from "../../runtime/codecs/objects";
import { subscribeInternally } from "../../runtime/events";
import type { Base, Extras, Layer } from "../../runtime/extras";
import { badState, guarded } from "./guarded";

const entity = object("Efl.Gfx.Entity");

/** The views that have made an item, and so know how large one is. */
const measured = new WeakSet<object>();

function collectionView(Generated: Base<Efl.Ui.CollectionView>): Layer {
  return class extends Generated {
    static finalized(view: Efl.Ui.CollectionView): void {
      const { loop } = view;
      subscribeInternally(view, "item,realized", () => measured.add(view));
      subscribeInternally(view, "model,changed", () => measured.delete(view));
      // A view trims its cache when the loop is next idle, even if it has been deleted by then.
      subscribeInternally(view, "invalidate", () => loop?.emit("idle"));
    }
  };
}

const focusNeedsItems = guarded<Efl.Ui.CollectionView>({
  "managerFocus redirect setupOnFirstTouch move": (view) =>
    Boolean(view.model?.childrenCount) &&
    !measured.has(view) &&
    badState("the view has not made its items yet"),
});

/** EFL's own look for the box in the widget, and not in the widget's layout. */
function boxPart(Generated: Base<Efl.Ui.LayoutPartBox>): Layer {
  return class extends Generated {
    override packContentGet(index: number): Efl.Gfx.Entity | null {
      receiver(this, "packContentGet");
      const checked = int32.check(index, "packContentGet: index");
      return [...this.contentIterate()].at(checked) ?? null;
    }

    override packIndexGet(child: Efl.Gfx.Entity): number {
      receiver(this, "packIndexGet");
      entity.check(child, "packIndexGet: subobj");
      return [...this.contentIterate()].indexOf(child);
    }

    override packUnpackAt(index: number): Efl.Gfx.Entity | null {
      const child = this.packContentGet(index);
      return child && this.unpack(child) ? child : null;
    }
  };
}

export const widgetGuards: Extras = {
  "Efl.Ui.Collection_View": [collectionView, focusNeedsItems],
  "Efl.Ui.Layout_Part_Box": boxPart,
};
