/** JavaScript's half of rows.h: it keeps each item's data and class, and answers C's questions. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  HandlePool,
  locate,
  nullable,
  object,
  receiver,
  refusedError,
  stateOf,
  string,
  wrongType,
  type State,
} from "../../../lib/runtime/extend";
import { childProblem, takeOut } from "../../efl/packing/containment";
import { isOf, jsClassNamed } from "../../efl/support/classes";
import { errorOf } from "../../efl/support/guarded";
import { checkNotBusy, whileBusy } from "../items/busy";
import { holderOf, setHolder, type Holder } from "../items/data";
import { toOneLine } from "../support/text";
import type { GenlistItemClassOptions, ItemClassOptions } from "./item-classes";

type Content = Efl.Canvas.Object | null;
type Options = ItemClassOptions<unknown, unknown> &
  Omit<GenlistItemClassOptions<unknown>, "contentGet" | "reusableContentGet">;

export interface Definition {
  /** Such as `Elm.GenlistItemClass`, for errors. */
  name: string;
  itemClass: object;
  options: Options;
  look?: number;
}

export interface Row extends Holder {
  definition: Definition;
  widget: State;
  /** Null until C has handed the item out. */
  item: State | null;
  onSelect: ((item: never) => void) | null | undefined;
}

/** What rows.h declares. */
interface Native {
  $rows_connect(
    ...answers: [typeof textOfRow, typeof contentOfRow, typeof stateOfRow, typeof onRowEvent]
  ): void;
  $look_add(...look: [...styles: (string | null)[], reuses: boolean]): number;
}

const native = () => jsClassNamed<Native>("Elm.Object_Item");
const anyContent = nullable(object("Efl.Canvas.Object"));

const definitions = new WeakMap<object, Definition>();
/** By the number that C has as the item's data, which is never 0. */
const rows: (Row | undefined)[] = [undefined];
const spareNumbers = new HandlePool();
let isConnected = false;

/** The key that each genlist's items are filtered by. */
export const filters = new WeakMap<State, unknown>();

/** The item class that made each content. Classes with one style share a cache, and reuse only their own. */
const makers = new WeakMap<object, Definition>();

const spareLooks = new Map<string, number[]>();
const collected = new FinalizationRegistry<[string, number]>(([key, look]) => {
  if (!spareLooks.get(key)?.push(look)) spareLooks.set(key, [look]);
});

export function define(itemClass: object, name: string, options: Options): void {
  definitions.set(itemClass, { name, itemClass, options });
}

function itemClassNameFor(widget: State): string {
  if (isOf(widget, "Elm.Genlist")) return "Elm.GenlistItemClass";
  return isOf(widget, "Elm.Gengrid") ? "Elm.GengridItemClass" : "Elm.SlideshowItemClass";
}

export function definitionOf(given: unknown, widget: State, where: string): Definition {
  const name = itemClassNameFor(widget);
  const definition = definitions.get(given as object);
  if (definition?.name === name) return definition;
  throw wrongType(`an ${name}`, given, widget, where);
}

export function lookOf(definition: Definition): number {
  if (definition.look !== undefined) return definition.look;
  if (!isConnected) native().$rows_connect(textOfRow, contentOfRow, stateOfRow, onRowEvent);
  isConnected = true;
  const { itemStyle, decorateItemStyle, decorateAllItemStyle } = definition.options;
  const styles = [itemStyle ?? "default", decorateItemStyle ?? null, decorateAllItemStyle ?? null];
  const reuses = definition.options.reusableContentGet !== undefined;
  const key = JSON.stringify([styles, reuses]);
  const look = spareLooks.get(key)?.pop() ?? native().$look_add(...styles, reuses);
  collected.register(definition, [key, look]);
  return (definition.look = look);
}

function forgetRow(id: number): void {
  if (rows[id]) spareNumbers.giveBack(id);
  rows[id] = undefined;
}

function liveRow(id: number): Row | undefined {
  const row = rows[id];
  return row?.item?.deleted || row?.widget.deleted ? undefined : row;
}

/** The plain text of a part, or else its markup. */
export function labelOf(row: Row, part: string): { text: string } | { markup: string | null } {
  const { data, definition, widget } = row;
  const asked = (name: "textGet" | "markupGet"): string | null => {
    const answer = whileBusy(widget, () => definition.options[name]?.(data, part)) ?? null;
    return answer === null ? null : string.check(answer, definition, `${name}: result`);
  };
  const plain = asked("textGet");
  return plain === null ? { markup: asked("markupGet") } : { text: plain };
}

function textOfRow(id: number, part: string): string | null {
  const row = liveRow(id);
  if (!row) return null;
  const label = labelOf(row, part);
  return "text" in label ? toOneLine(label.text) : label.markup;
}

function contentOfRow(id: number, part: string, reusing: boolean, left: Content): Content {
  const row = liveRow(id);
  if (!row) return null;
  const { data, definition, widget } = row;
  const name = reusing ? "reusableContentGet" : "contentGet";
  const old = left?.deleted === false && makers.get(left) === definition ? left : null;
  const made = whileBusy(widget, () => definition.options[name]?.(data, part, widget.wrapper, old));
  if (made === null || made === undefined || widget.deleted) return null;
  if (made === old) return old;
  anyContent.check(made, definition, `${name}: result`);
  const problem = childProblem(widget.wrapper, made);
  if (problem) throw errorOf(problem, definition, name);
  // The widget would delete it for one item while another still lists it.
  if (makers.has(made) && Reflect.get(made, "renderParent") !== null) {
    throw refusedError(`${locate(definition, name)}: the object is in use; make a new one`);
  }
  takeOut(stateOf(made)!);
  makers.set(made, definition);
  return made;
}

/** With an empty part, whether the row passes the filter. */
function stateOfRow(id: number, part: string): boolean {
  const row = liveRow(id);
  if (!row) return true;
  const { data, definition, widget } = row;
  const { stateGet, filterGet } = definition.options;
  if (part !== "") return Boolean(whileBusy(widget, () => stateGet?.(data, part)));
  const key = filters.get(widget) ?? null;
  return key === null || !filterGet || Boolean(whileBusy(widget, () => filterGet(data, key)));
}

/** The row has been selected, or has ended. */
function onRowEvent(id: number, hasEnded: boolean): void {
  const row = hasEnded ? rows[id] : liveRow(id);
  if (!row) return;
  if (!hasEnded) return row.onSelect?.(row.item!.wrapper as never);
  forgetRow(id);
  whileBusy(row.widget, () => row.definition.options.del?.(row.data));
}

function pair(item: State, row: Row): Row {
  row.item = item;
  return setHolder(item, row);
}

/** C hands an item to listeners and comparisons before it has returned it. */
export function rowOf(item: State): Row | undefined {
  const known = holderOf(item) as Row | undefined;
  if (known || item.deleted) return known?.definition && known;
  const row = rows[(item.wrapper as unknown as { $row_get(): number }).$row_get()];
  const isOwn = row?.item === null && row.widget.wrapper === Reflect.get(item.wrapper, "widget");
  return isOwn ? pair(item, row) : undefined;
}

export function isDrawnBy(item: unknown, itemClass: object): boolean {
  const state = stateOf(item);
  if (!state || !isOf(state, "Elm.Object_Item")) return false;
  return rowOf(state)?.definition.itemClass === itemClass;
}

export interface NewRow {
  itemClass: unknown;
  data: unknown;
  onSelect?: Row["onSelect"];
}

/** `add` calls C with the row's numbers. */
export function addRow<Item extends Elm.ObjectItem, T>(
  widget: object,
  member: string,
  { itemClass, data, onSelect }: NewRow,
  add: (look: number, row: number) => Item | null,
): Item & { data: T } {
  const self = receiver(widget, member);
  checkNotBusy(self, member);
  const definition = definitionOf(itemClass, self, `${member}: itemClass`);
  if (onSelect !== undefined && onSelect !== null && typeof onSelect !== "function") {
    throw wrongType("a function", onSelect, self, `${member}: onSelect`);
  }
  const row: Row = { data, definition, widget: self, item: null, onSelect };
  const id = spareNumbers.take() ?? rows.length;
  rows[id] = row;
  let item: State | undefined;
  try {
    item = stateOf(add(lookOf(definition), id));
  } finally {
    if (!item && !row.item) forgetRow(id);
  }
  if (!item) throw refusedError(`${locate(self, member)}: EFL made no item`);
  if (!row.item) pair(item, row);
  return item.wrapper as Item & { data: T };
}
