/** What the items and the methods of genlist, gengrid and slideshow share. */
import type { Elm } from "#generated/legacy";
import {
  inspecting,
  locate,
  object,
  receiver,
  refusedError,
  stateOf,
  string,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isOf } from "../../efl/support/classes";
import { badState, guarded } from "../../efl/support/guarded";
import { checkNotBusy, whileBusy } from "../items/busy";
import { checkFunction } from "../support/checks";
import { toOneLine, toText } from "../support/text";
import { definitionOf, labelOf, lookOf, rowOf, type Definition, type Row } from "./rows";

const [genlistItem, gengridItem] = [object("Elm.Genlist_Item"), object("Elm.Gengrid_Item")];

export function checkItem<Item>(item: Item, widget: object, where: string): Item {
  const self = receiver(widget, where);
  (isOf(self, "Elm.Genlist") ? genlistItem : gengridItem).check(item, self, where);
  return item;
}

/** C takes an integer, where a program's function gives any number. */
export function comparison<Item>(widget: object, compare: (a: Item, b: Item) => number) {
  const self = receiver(widget, "itemSortedInsert");
  checkFunction(widget, "itemSortedInsert", compare, "compare");
  return (a: Item, b: Item): number => Math.sign(whileBusy(self, () => compare(a, b))) || 0;
}

function ownRow(item: object, member: string): Row {
  const self = receiver(item, member);
  const row = rowOf(self);
  if (!row) throw refusedError(`${locate(self, member)}: EFL made this item for its own use`);
  return row;
}

export const itemClassOf = (item: object): object => ownRow(item, "itemClass").definition.itemClass;

function redefine(item: object, member: string, next: (row: Row) => Definition): void {
  const row = ownRow(item, member);
  checkNotBusy(row.widget, member);
  row.definition = next(row);
  (item as { $look_set(look: number): void }).$look_set(lookOf(row.definition));
}

export function setItemClass(item: object, itemClass: unknown): void {
  redefine(item, "itemClass", ({ widget }) => definitionOf(itemClass, widget, "itemClass: value"));
}

/** Keeps the item's class, and draws it in another style of the theme. */
export function setItemStyle(item: object, style: unknown): void {
  redefine(item, "style", ({ widget, definition: { name, itemClass, options } }) => {
    const itemStyle = style === null ? "default" : string.check(style, widget, "style: value");
    return { name, itemClass, options: { ...options, itemStyle } };
  });
}

/** C knows an item's text only while the item is in view. */
function rowOverride(Generated: Base<Elm.ObjectItem>): Layer {
  const label = (item: object, member: string) => labelOf(ownRow(item, member), "elm.text");
  const fixed = (item: object, member: string): Error => {
    const problem = "its item class gives it; change the data, and call update()";
    return refusedError(`${locate(receiver(item, member), member)}: ${problem}`);
  };
  return class extends Generated {
    override get data(): unknown {
      if (stateOf(this)) rowOf(stateOf(this)!);
      return super.data;
    }

    override set data(data: unknown) {
      ownRow(this, "data").data = data;
    }

    override get text(): string {
      const found = label(this, "text");
      return "text" in found ? found.text : toText(found.markup);
    }

    override set text(_: string) {
      throw fixed(this, "text");
    }

    override get markup(): string {
      const found = label(this, "markup");
      return "text" in found ? toOneLine(found.text) : (found.markup ?? "");
    }

    override set markup(_: string) {
      throw fixed(this, "markup");
    }
  };
}

export const overrides: Overrides = {
  "Elm.Genlist_Item": [rowOverride, inspecting("text")],
  "Elm.Gengrid_Item": [rowOverride, inspecting("text")],
  "Elm.Slideshow_Item": rowOverride,
};

// The widget reuses an item's view for other items, and the callback would stay on that view.
const viewIsLent = guarded({
  signalCallbackAdd: () => badState("its view is lent to other items; use the widget's events"),
});

export const guards: Overrides = {
  "Elm.Genlist_Item": viewIsLent,
  "Elm.Gengrid_Item": viewIsLent,
};
