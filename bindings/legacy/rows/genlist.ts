import type { Elm } from "#generated/legacy";
import {
  receiver,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isLive } from "../../efl/support/classes";
import { badArgument, errorOf, type Problem } from "../../efl/support/guarded";
import { foreignItem } from "../items/adding";
import { checkNotBusy, unlessBusy } from "../items/busy";
import { allItems, clearing, countingLive, skippingDeleted } from "../items/deletion";
import { itemsFrom } from "../items/walk";
import type { GenlistItemClass } from "./item-classes";
import { checkItem, comparison, itemClassOf, setItemClass, setItemStyle } from "./members";
import { addRow, filters, type NewRow } from "./rows";

export * as Elm from "./item-classes";

type Item = Elm.GenlistItem;

/** What rows.h declares. */
type Genlist = Elm.Genlist & {
  $row_add(
    look: number,
    row: number,
    before: boolean,
    relative: Item | null,
    parent: Item | null,
    type: number,
  ): Item | null;
  $row_sort_in(
    look: number,
    row: number,
    compare: unknown,
    parent: Item | null,
    type: number,
  ): Item | null;
  $refilter(via: object): void;
};

interface Place {
  before?: boolean;
  relative?: Item;
  parent: Item | null | undefined;
  type: number | undefined;
}

const PLAIN = 0;
const GROUP = 2;

const isGroup = (type: number): boolean => (type & GROUP) !== 0;

/** C trusts these, and its tree would no longer match its list. */
function problemWith(
  list: object,
  { relative, parent = null, type = PLAIN }: Place,
): Problem | false {
  const foreign = foreignItem(list, parent) || foreignItem(list, relative);
  if (foreign || !relative || (parent !== null && !isLive(parent, "Elm.Genlist_Item")))
    return foreign;
  if (relative.parentItem !== parent) return badArgument("the neighbour has another parent item");
  const isStray = parent === null && isGroup(type) && !isGroup(relative.type);
  return isStray && badArgument("a group can be inserted only next to a group");
}

function checkPlace(list: object, member: string, place: Place): void {
  if (!place.parent && !place.relative) return;
  const self = receiver(list, member);
  const problem = problemWith(self.wrapper, place);
  if (problem) throw errorOf(problem, self, member);
}

function add<T>(list: Genlist, member: string, newRow: NewRow, place: Place): Item & { data: T } {
  checkPlace(list, member, place);
  const { before = false, relative = null, parent = null, type = PLAIN } = place;
  return addRow(list, member, newRow, (look, row) =>
    list.$row_add(look, row, before, relative, parent, type),
  );
}

/** `via` is the list, or the combobox that has it. */
export function setFilter(list: Elm.Genlist, key: unknown, via: object): void {
  const self = receiver(list, "filter");
  checkNotBusy(self, "filter");
  filters.set(self, key);
  (list as Genlist).$refilter(via);
}

function genlistOverride(Generated: Base<Genlist>): Layer {
  return class extends Generated {
    /** Adds a row at the end of the list, or of the rows under `parent`. */
    override itemAppend<T>(
      itemClass: GenlistItemClass<T>,
      data: T,
      parent?: Elm.GenlistItem | null,
      type?: Elm.GenlistItemType,
      onSelect?: ((item: Elm.GenlistItem & { data: T }) => void) | null,
    ): Elm.GenlistItem & { data: T } {
      return add(
        this,
        "itemAppend",
        { itemClass, data, onSelect },
        { before: false, parent, type },
      );
    }

    /** Adds a row at the start of the list, or of the rows under `parent`. */
    override itemPrepend<T>(
      itemClass: GenlistItemClass<T>,
      data: T,
      parent?: Elm.GenlistItem | null,
      type?: Elm.GenlistItemType,
      onSelect?: ((item: Elm.GenlistItem & { data: T }) => void) | null,
    ): Elm.GenlistItem & { data: T } {
      return add(
        this,
        "itemPrepend",
        { itemClass, data, onSelect },
        { before: true, parent, type },
      );
    }

    /** Adds a row ahead of `before`, which must be under `parent`. */
    override itemInsertBefore<T>(
      itemClass: GenlistItemClass<T>,
      data: T,
      parent: Elm.GenlistItem | null,
      before: Elm.GenlistItem,
      type?: Elm.GenlistItemType,
      onSelect?: ((item: Elm.GenlistItem & { data: T }) => void) | null,
    ): Elm.GenlistItem & { data: T } {
      const relative = checkItem(before, this, "itemInsertBefore: before");
      return add(
        this,
        "itemInsertBefore",
        { itemClass, data, onSelect },
        { before: true, relative, parent, type },
      );
    }

    /** Adds a row behind `after`, which must be under `parent`. */
    override itemInsertAfter<T>(
      itemClass: GenlistItemClass<T>,
      data: T,
      parent: Elm.GenlistItem | null,
      after: Elm.GenlistItem,
      type?: Elm.GenlistItemType,
      onSelect?: ((item: Elm.GenlistItem & { data: T }) => void) | null,
    ): Elm.GenlistItem & { data: T } {
      const relative = checkItem(after, this, "itemInsertAfter: after");
      return add(
        this,
        "itemInsertAfter",
        { itemClass, data, onSelect },
        { before: false, relative, parent, type },
      );
    }

    /** Adds a row among sorted ones. `compare` gives a number as for `Array.prototype.sort`. */
    override itemSortedInsert<T>(
      itemClass: GenlistItemClass<T>,
      data: T,
      parent: Elm.GenlistItem | null,
      type: Elm.GenlistItemType,
      compare: (a: Elm.GenlistItem & { data: T }, b: Elm.GenlistItem & { data: T }) => number,
      onSelect?: ((item: Elm.GenlistItem & { data: T }) => void) | null,
    ): Elm.GenlistItem & { data: T } {
      checkPlace(this, "itemSortedInsert", { parent, type });
      const order = comparison(this, compare);
      return addRow(this, "itemSortedInsert", { itemClass, data, onSelect }, (look, row) =>
        this.$row_sort_in(look, row, order, parent ?? null, type ?? PLAIN),
      );
    }

    /** The rows that pass the filter, from the top, with those under them. */
    override get items(): Elm.GenlistItem[] {
      return itemsFrom(this.firstItem);
    }

    /** How many rows pass the filter. */
    override get filteredItemsCount(): number {
      return this.items.length;
    }

    /**
     * Any value, by which the `filterGet` of each row's class decides whether the row is shown.
     * With null, which `clear` also sets, all are.
     */
    override get filter(): unknown {
      return filters.get(receiver(this, "filter")) ?? null;
    }

    override set filter(key: unknown) {
      setFilter(this, key, this);
    }

    override clear(): void {
      super.clear();
      filters.delete(stateOf(this)!);
    }
  };
}

function itemOverride(Generated: Base<Elm.GenlistItem>): Layer {
  return class extends Generated {
    /** What draws the item. Assigning another class draws it again. */
    override get itemClass(): GenlistItemClass {
      return itemClassOf(this) as GenlistItemClass;
    }

    override set itemClass(itemClass: GenlistItemClass) {
      setItemClass(this, itemClass);
    }

    override get style(): string | null {
      return super.style;
    }

    // C keeps the string without copying it, and crashes on null.
    override set style(style: string | null) {
      setItemStyle(this, style);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Genlist": [
    skippingDeleted(
      "firstItem",
      "lastItem",
      "selectedItem",
      "decoratedItem",
      "selectedItems",
      "realizedItems",
      "itemsCount",
    ),
    countingLive(1, "getNthItem"),
    clearing("clear", allItems),
    genlistOverride,
    unlessBusy("realizedItemsUpdate", "decorateMode", "homogeneous", "mode", "blockCount"),
  ],
  "Elm.Genlist_Item": [
    skippingDeleted("next", "prev", "index", "subitems", "subitemsCount"),
    clearing("subitemsClear", (item: Item) => item.subitems),
    itemOverride,
    unlessBusy(
      "update",
      "fieldsUpdate",
      "promote",
      "demote",
      "setDecorateMode",
      "allContentsUnset",
      "selected",
      "expanded",
    ),
  ],
};
