import type { Elm } from "#generated/legacy";
import {
  inspecting,
  receiver,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { wrapMember } from "../../efl/support/members";
import { adding, refreshing } from "../items/adding";
import { sorting } from "../items/busy";
import { allItems, clearing } from "../items/deletion";
import { toText } from "../support/text";
import { lacking } from "../widget/part";

const ADDERS = [
  "itemAppend",
  "itemPrepend",
  "itemInsertBefore",
  "itemInsertAfter",
  "itemSortedInsert",
];

/** C has no getter for the level of an item. */
const levels = new WeakMap<State, number>();

function itemsOfLevel(index: Elm.Index): Elm.IndexItem[] {
  const { itemLevel } = index;
  return allItems<Elm.IndexItem>(index).filter((item) => levels.get(stateOf(item)!) === itemLevel);
}

function indexOverride(Generated: Base<Elm.Index>): Layer {
  class Index extends Generated {
    /** The first item that was given this `data`, or null. */
    override itemFind(data: unknown): Elm.IndexItem | null {
      const items = allItems<Elm.IndexItem>(receiver(this, "itemFind").wrapper);
      return items.find((item) => item.data === data) ?? null;
    }
  }
  for (const name of ADDERS) {
    wrapMember<Elm.Index>(
      Index.prototype,
      name,
      (add) =>
        function (...args: unknown[]) {
          const { itemLevel } = this;
          const item = add.apply(this, args);
          if (item) levels.set(stateOf(item)!, itemLevel);
          return item;
        },
    );
  }
  return Index;
}

function itemOverride(Generated: Base<Elm.IndexItem>): Layer {
  return class extends Generated {
    override get letter(): string {
      return toText(super.letter);
    }

    override get text(): string {
      return this.letter;
    }

    override set text(_: string) {
      throw lacking(this, "text", "another letter");
    }
  };
}

export const overrides: Overrides = {
  "Elm.Index": [
    sorting("itemSortedInsert"),
    indexOverride,
    adding(0, "itemAppend", "itemPrepend", "itemSortedInsert"),
    adding(1, "itemInsertBefore", "itemInsertAfter"),
    refreshing((index: Elm.Index) => index.levelGo(index.itemLevel), ...ADDERS),
    clearing("itemClear", itemsOfLevel),
  ],
  "Elm.Index_Item": [itemOverride, inspecting("text")],
};
