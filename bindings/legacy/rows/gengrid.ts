import type { Elm } from "#generated/legacy";
import {
  receiver,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { errorOf } from "../../efl/support/guarded";
import { foreignItem } from "../items/adding";
import { unlessBusy } from "../items/busy";
import { allItems, clearing, countingLive, skippingDeleted } from "../items/deletion";
import { itemsFrom } from "../items/walk";
import type { GengridItemClass } from "./item-classes";
import { checkItem, comparison, itemClassOf, setItemClass } from "./members";
import { addRow, type NewRow } from "./rows";

type Item = Elm.GengridItem;

/** What rows.h declares. */
type Gengrid = Elm.Gengrid & {
  $row_add(look: number, row: number, before: boolean, relative: Item | null): Item | null;
  $row_sort_in(look: number, row: number, compare: unknown): Item | null;
};

function add<T>(
  grid: Gengrid,
  member: string,
  newRow: NewRow,
  { before, relative }: { before: boolean; relative?: Item },
): Item & { data: T } {
  const self = receiver(grid, member);
  const problem = foreignItem(self.wrapper, relative);
  if (problem) throw errorOf(problem, self, member);
  return addRow(grid, member, newRow, (look, row) =>
    grid.$row_add(look, row, before, relative ?? null),
  );
}

function gengridOverride(Generated: Base<Gengrid>): Layer {
  return class extends Generated {
    // These keys give the focus to a cell once it is in view, but C does not scroll there.
    static finalized(grid: Elm.Gengrid): void {
      subscribeInternally(grid, "key,down", ({ keyName }) => {
        if (keyName === "Home") grid.firstItem?.show();
        if (keyName === "End") grid.lastItem?.show();
      });
    }

    /** Adds a cell at the end. */
    override itemAppend<T>(
      itemClass: GengridItemClass<T>,
      data: T,
      onSelect?: ((item: Elm.GengridItem & { data: T }) => void) | null,
    ): Elm.GengridItem & { data: T } {
      return add(this, "itemAppend", { itemClass, data, onSelect }, { before: false });
    }

    /** Adds a cell at the start. */
    override itemPrepend<T>(
      itemClass: GengridItemClass<T>,
      data: T,
      onSelect?: ((item: Elm.GengridItem & { data: T }) => void) | null,
    ): Elm.GengridItem & { data: T } {
      return add(this, "itemPrepend", { itemClass, data, onSelect }, { before: true });
    }

    /** Adds a cell ahead of `before`. */
    override itemInsertBefore<T>(
      itemClass: GengridItemClass<T>,
      data: T,
      before: Elm.GengridItem,
      onSelect?: ((item: Elm.GengridItem & { data: T }) => void) | null,
    ): Elm.GengridItem & { data: T } {
      const relative = checkItem(before, this, "itemInsertBefore: before");
      return add(
        this,
        "itemInsertBefore",
        { itemClass, data, onSelect },
        { before: true, relative },
      );
    }

    /** Adds a cell behind `after`. */
    override itemInsertAfter<T>(
      itemClass: GengridItemClass<T>,
      data: T,
      after: Elm.GengridItem,
      onSelect?: ((item: Elm.GengridItem & { data: T }) => void) | null,
    ): Elm.GengridItem & { data: T } {
      const relative = checkItem(after, this, "itemInsertAfter: after");
      return add(
        this,
        "itemInsertAfter",
        { itemClass, data, onSelect },
        { before: false, relative },
      );
    }

    /** Adds a cell among sorted ones. `compare` gives a number as for `Array.prototype.sort`. */
    override itemSortedInsert<T>(
      itemClass: GengridItemClass<T>,
      data: T,
      compare: (a: Elm.GengridItem & { data: T }, b: Elm.GengridItem & { data: T }) => number,
      onSelect?: ((item: Elm.GengridItem & { data: T }) => void) | null,
    ): Elm.GengridItem & { data: T } {
      const order = comparison(this, compare);
      return addRow(this, "itemSortedInsert", { itemClass, data, onSelect }, (look, row) =>
        this.$row_sort_in(look, row, order),
      );
    }

    /** All cells, in order. */
    override get items(): Elm.GengridItem[] {
      return itemsFrom(this.firstItem);
    }
  };
}

function itemOverride(Generated: Base<Elm.GengridItem>): Layer {
  return class extends Generated {
    /** What draws the item. Assigning another class draws it again. */
    override get itemClass(): GengridItemClass {
      return itemClassOf(this) as GengridItemClass;
    }

    override set itemClass(itemClass: GengridItemClass) {
      setItemClass(this, itemClass);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Gengrid": [
    skippingDeleted(
      "firstItem",
      "lastItem",
      "selectedItem",
      "selectedItems",
      "realizedItems",
      "itemsCount",
    ),
    countingLive(1, "getNthItem"),
    clearing("clear", allItems),
    gengridOverride,
    unlessBusy("realizedItemsUpdate"),
  ],
  "Elm.Gengrid_Item": [
    skippingDeleted("next", "prev", "index"),
    itemOverride,
    unlessBusy("update", "fieldsUpdate", "allContentsUnset", "selected"),
  ],
};
