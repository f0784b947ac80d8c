import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  inspecting,
  locate,
  receiver,
  refusedError,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { adding, holding } from "../items/adding";
import { allItems, countingLive, skippingDeleted } from "../items/deletion";
import { boxedIcons, boxingIcons } from "../items/icons";

function segmentsOverride(Generated: Base<Elm.SegmentControl>): Layer {
  return class extends Generated {
    override getItemLabel(index: number): string | null {
      return this.getItem(index)?.text ?? null;
    }

    override getItemIcon(index: number): Efl.Canvas.Object | null {
      return this.getItem(index)?.content ?? null;
    }

    override itemDelAt(index: number): void {
      this.getItem(index)?.delete();
    }
  };
}

function disksOverride(Generated: Base<Elm.Diskselector>): Layer {
  return class extends Generated {
    /** Its items, in order. */
    override get items(): Elm.DiskselectorItem[] {
      return allItems(receiver(this, "items").wrapper);
    }

    // C's own loop skips every other item.
    override clear(): void {
      for (const item of this.items) item.delete();
    }
  };
}

/** The selector would go on listing a colour that ends alone. */
function colorOverride(Generated: Base<Elm.ColorselectorItem>): Layer {
  return class extends Generated {
    override delete(): void {
      if (this.deleted) return;
      const problem = "a colour ends only with its palette; call paletteClear()";
      throw refusedError(`${locate(receiver(this, "delete"), "delete")}: ${problem}`);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Diskselector": [
    boxingIcons(1, 1, "itemAppend"),
    holding(1, [null], "itemAppend"),
    adding(0, "itemAppend"),
    skippingDeleted("firstItem", "lastItem", "selectedItem"),
    disksOverride,
  ],
  "Elm.Diskselector_Item": [
    boxedIcons(["icon"]),
    skippingDeleted("next", "prev"),
    inspecting("text"),
  ],
  "Elm.Flipselector": [
    adding(0, "itemAppend", "itemPrepend"),
    skippingDeleted("items", "firstItem", "lastItem", "selectedItem"),
  ],
  "Elm.Flipselector_Item": [skippingDeleted("next", "prev"), inspecting("text")],
  "Elm.Segment_Control": [
    boxingIcons(0, 1, "itemAdd", "itemInsertAt"),
    holding(0, [null], "itemAdd", "itemInsertAt"),
    adding(1, "itemAdd", "itemInsertAt"),
    skippingDeleted("selectedItem", "itemCount"),
    countingLive(0, "getItem", "itemInsertAt"),
    segmentsOverride,
  ],
  "Elm.Segment_Control_Item": [boxedIcons(["icon"]), skippingDeleted("index"), inspecting("text")],
  "Elm.Colorselector_Item": colorOverride,
};
