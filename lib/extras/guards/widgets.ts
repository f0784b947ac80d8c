import type { Efl, Eina } from "#generated/efl";
import {
  int32,
  object,
  receiver,
  subscribeInternally,
  type Base,
  type Extras,
  type Layer,
} from "../../runtime/extend";
import { isLive } from "../classes";
import { badArgument, badRange, badState, guarded, type Problem } from "./guarded";

const entity = object("Efl.Gfx.Entity");

/** The views that have made an item, and so know how large one is. */
const measured = new WeakSet<object>();

function collectionView(Generated: Base<Efl.Ui.CollectionView>): Layer {
  return class extends Generated {
    static finalized(view: Efl.Ui.CollectionView): void {
      subscribeInternally(view, "item,realized", () => measured.add(view));
      subscribeInternally(view, "model,changed", () => measured.delete(view));
    }
  };
}

const focusNeedsItems = guarded<Efl.Ui.CollectionView>({
  "managerFocus redirect setupOnFirstTouch move requestMove": (view) =>
    Boolean(view.model?.childrenCount) &&
    !measured.has(view) &&
    badState("the view has not made its items yet"),
});

/** A list crashes when it is asked where an item is, and none has a size yet. */
function sizeProblem(item: unknown): Problem | false {
  if (!isLive<Efl.Ui.Item>(item, "Efl.Ui.Item")) return false;
  const hasSize = ({ w, h } = item.hintSizeCombinedMin): boolean => w > 0 && h > 0;
  if (!hasSize()) item.groupCalculate();
  return !hasSize() && badState("the item has no size");
}

const collection = guarded<Efl.Ui.Collection>({
  "itemScroll itemScrollAlign": (self, item: unknown) =>
    isLive<Efl.Ui.Item>(item, "Efl.Ui.Item") && item.container !== self
      ? badArgument("the item is not in this collection")
      : sizeProblem(item),
  "managerFocus redirect setupOnFirstTouch move requestMove": (self) =>
    self.contentCount() > 0 && sizeProblem(self.packContentGet(0)),
});

/** EFL's own look for the box in the widget, and not in the widget's layout. */
function boxPart(Generated: Base<Efl.Ui.LayoutPartBox>): Layer {
  return class extends Generated {
    override packContentGet(index: number): Efl.Gfx.Entity | null {
      const self = receiver(this, "packContentGet");
      const checked = int32.check(index, self, "packContentGet: index");
      return [...this.contentIterate()].at(checked) ?? null;
    }

    override packIndexGet(child: Efl.Gfx.Entity): number {
      const self = receiver(this, "packIndexGet");
      entity.check(child, self, "packIndexGet: subobj");
      return [...this.contentIterate()].indexOf(child);
    }

    override packUnpackAt(index: number): Efl.Gfx.Entity | null {
      const child = this.packContentGet(index);
      return child && this.unpack(child) ? child : null;
    }
  };
}

// Efl.Ui.Textpath_Direction's cw_center and ccw_center
const CENTERED = [2, 3];
const centered = new WeakSet<object>();
const NEEDS_TEXT = "a centered direction needs text; EFL computes an angle from its width";

const textpath = guarded<Efl.Ui.Textpath>({
  circularSet(path, _radius: number, _angle: number, direction: number) {
    if (!CENTERED.includes(direction)) return centered.delete(path) && false;
    if (!path.text?.trim()) return badState(NEEDS_TEXT);
    centered.add(path);
    return false;
  },
  text: (path, text: string | null) =>
    centered.has(path) && !String(text ?? "").trim() && badState(NEEDS_TEXT),
});

// EFL multiplies width and height in 32 bits, and does not expect the allocation to fail.
const MOST_PIXELS = 2 ** 26;
const LONGEST_SIDE = 2 ** 15 - 1;

const window = guarded({
  "size geometry hintSizeMin hintSizeRestrictedMin"(_, size?: Eina.Size2D) {
    const { w = 0, h = 0 } = size ?? {};
    const isTooLarge = w * h > MOST_PIXELS || Math.max(w, h) > LONGEST_SIDE;
    return (
      Math.max(w, h) > 0 && isTooLarge && badRange(`${w} × ${h} pixels are too many for a window`)
    );
  },
});

export const widgetGuards: Extras = {
  "Efl.Config": guarded({
    setConfig: (_, _name: string, value: unknown) =>
      typeof value === "number" && !Number.isFinite(value) && badRange("value must be finite"),
  }),
  "Efl.Ui.Format": guarded({
    formattedValueGet: (_, value: unknown) =>
      (value ?? null) === null && badArgument("there is no value to format"),
  }),
  "Efl.Ui.Textpath": textpath,
  "Efl.Ui.Win": window,
  "Efl.Ui.Win_Inlined": guarded({
    focusGrab: () => badState("EFL never returns from focusing an inlined window"),
  }),
  "Efl.Ui.Win_Socket": guarded({
    socketListen: () => badState("EFL crashes when it draws a window into a socket's buffers"),
  }),
  "Efl.Ui.Collection": collection,
  "Efl.Ui.Collection_View": [collectionView, focusNeedsItems],
  "Efl.Ui.Layout_Part_Box": boxPart,
};
