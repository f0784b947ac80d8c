import type { Elm } from "#generated/legacy";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { unlessBusy } from "../items/busy";
import { clearing, skippingDeleted } from "../items/deletion";
import type { SlideshowItemClass } from "./item-classes";
import { comparison } from "./members";
import { addRow } from "./rows";

/** What rows.h declares. */
type Slideshow = Elm.Slideshow & {
  $row_add(row: number): Elm.SlideshowItem | null;
  $row_sort_in(row: number, compare: unknown): Elm.SlideshowItem | null;
};

function slideshowOverride(Generated: Base<Slideshow>): Layer {
  return class extends Generated {
    /** Adds a slide at the end. The first one is shown at once. */
    override itemAdd<T>(
      itemClass: SlideshowItemClass<T>,
      data: T,
    ): Elm.SlideshowItem & { data: T } {
      return addRow(this, "itemAdd", { itemClass, data }, (_, row) => this.$row_add(row));
    }

    /** Adds a slide among sorted ones. `compare` gives a number as for `Array.prototype.sort`. */
    override itemSortedInsert<T>(
      itemClass: SlideshowItemClass<T>,
      data: T,
      compare: (a: Elm.SlideshowItem & { data: T }, b: Elm.SlideshowItem & { data: T }) => number,
    ): Elm.SlideshowItem & { data: T } {
      const order = comparison(this, compare);
      return addRow(this, "itemSortedInsert", { itemClass, data }, (_, row) =>
        this.$row_sort_in(row, order),
      );
    }
  };
}

export const overrides: Overrides = {
  "Elm.Slideshow": [
    skippingDeleted("items", "itemCurrent", "count"),
    clearing("clear", (slideshow: Elm.Slideshow) => slideshow.items),
    slideshowOverride,
    unlessBusy("next", "previous"),
  ],
  "Elm.Slideshow_Item": unlessBusy("show"),
};
