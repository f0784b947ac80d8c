import { app, Efl } from "#exports/efl";
import { argumentOutOfRange, checkObject, wrongArgument } from "../../../lib/arguments";
import {
  deletedError,
  EflError,
  invalidArgument,
  type AnyValue,
} from "../../../lib/runtime/extend";
import { noSuchProperty, Row } from "./row";

/** The events that an {@link ArrayModel} adds. */
export interface ArrayModelEvents<Item> {
  /** A field was written through `setProperty` of a child model. */
  edited: { index: number; item: Item; property: string };
}

/** What the constructor of an {@link ArrayModel} can set. */
export interface ArrayModelProperties<Item> extends Efl.LoopModel.Properties {
  /** The first items. The array is copied, and the items are not. */
  items?: Iterable<Item> | undefined;
}

function checkItems<Item>(items: Iterable<Item>, member: string): Item[] {
  const caller = `ArrayModel.${member}`;
  if (typeof items !== "object" || items === null || !(Symbol.iterator in items)) {
    throw wrongArgument(caller, "items", "iterable", items);
  }
  return Array.from(items, (item, index) => checkObject(caller, `item ${index}`, item) as Item);
}

/**
 * A model with one child for each item of an array, whose properties are the item's fields.
 *
 * A child stands for a position. After an insertion or removal the later children show other
 * items, and only the last ones come or go: EFL's views lose track of children that move while
 * they are being fetched.
 */
export class ArrayModel<Item extends object>
  extends Efl.LoopModel<ArrayModelEvents<Item>>
  implements Iterable<Item>
{
  static override events = ["edited"];

  #items: Item[];
  #frozen: readonly Item[] | undefined;
  /** How many children have been announced. It lags behind the items only during `#announce`. */
  #count: number;
  #fetches = 0;
  /** Only the children that were asked for. */
  readonly #rows = new Map<number, Row>();
  /** Ranges of items that may have changed, and are not yet announced. */
  readonly #changes: [start: number, end: number][] = [];

  constructor(parent: Efl.Loop | Efl.LoopConsumer, properties: ArrayModelProperties<Item> = {}) {
    if (typeof properties !== "object" || properties === null || Symbol.iterator in properties) {
      throw wrongArgument("new ArrayModel", "properties", "{ items }", properties);
    }
    const { items = [], ...inherited } = properties;
    const checked = checkItems(items, "constructor");
    super(parent, inherited);
    this.#items = checked;
    this.#count = checked.length;
  }

  /** The items, as a frozen array. Assigning replaces them, and updates only what differs. */
  get items(): readonly Item[] {
    const items = this.#live();
    return (this.#frozen ??= Object.freeze([...items]));
  }

  set items(items: Iterable<Item>) {
    const checked = checkItems(items, "items");
    this.#live();
    this.#items = checked;
    this.#changed(0, Infinity);
  }

  /** The number of items. */
  get length(): number {
    return this.#live().length;
  }

  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined {
    return this.#live().at(index);
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this.items.values();
  }

  /** Appends items, and returns the new length. */
  push(...items: Item[]): number {
    this.#splice("push", this.length, 0, items);
    return this.#items.length;
  }

  /** Removes `count` items at `start` and inserts others there, as an array does. */
  splice(start: number, count = Infinity, ...items: Item[]): Item[] {
    for (const [name, value] of Object.entries({ start, count })) {
      if (typeof value !== "number")
        throw wrongArgument("ArrayModel.splice", name, "a number", value);
    }
    return this.#splice("splice", start, count, items);
  }

  /** Writes fields of the item at an index. Without `changes`, it reads the item anew. */
  update(index: number, changes: Partial<Item> = {}): void {
    const item = Number.isInteger(index) ? this.#live()[index] : undefined;
    if (!item) throw argumentOutOfRange("ArrayModel.update", "index", "that of an item", index);
    Object.assign(item, checkObject("ArrayModel.update", "changes", changes));
    this.#changed(index, index + 1);
  }

  override get properties(): IterableIterator<string> {
    return [].values();
  }

  override getProperty(property: string): AnyValue {
    return noSuchProperty(property);
  }

  override get childrenCount(): number {
    this.#live();
    return this.#count;
  }

  override async childrenSliceGet(start: number, count: number): Promise<Efl.Model[]> {
    const [first, length] = count === 0 ? [0, this.childrenCount] : [start, count];
    if (
      ![first, length].every(Number.isInteger) ||
      first < 0 ||
      length < 0 ||
      first + length > this.childrenCount
    ) {
      const problem = `${count} children from ${start} are not among the ${this.#count}`;
      throw new EflError(`ArrayModel.childrenSliceGet: ${problem}`, "EINVAL");
    }
    void this.#waitForFetch();
    return Array.from({ length }, (_, offset) => this.#rowAt(first + offset));
  }

  override childDel(child: Efl.Model): void {
    const [index] = [...this.#rows].find(([, row]) => row === child) ?? [];
    if (index === undefined)
      throw invalidArgument("ArrayModel.childDel: child is not one of its own");
    this.splice(index, 1);
  }

  /** A view goes through several futures before it has made its widgets, and then the loop idles. */
  async #waitForFetch(): Promise<void> {
    this.#fetches++;
    await null;
    await app.idle().catch(() => {});
    if (--this.#fetches === 0 && !this.deleted) this.#changed(0, 0);
  }

  #live(): Item[] {
    if (this.deleted) throw deletedError("The ArrayModel has been deleted");
    return this.#items;
  }

  #splice(member: string, start: number, count: number, items: Item[]): Item[] {
    const { length } = this;
    const removed = this.#items.splice(start, count, ...checkItems(items, member));
    const first = Math.trunc(start) || 0;
    this.#changed(first < 0 ? Math.max(length + first, 0) : Math.min(first, length), Infinity);
    return removed;
  }

  #rowAt(index: number): Row {
    const known = this.#rows.get(index);
    if (known && !known.deleted) return known;
    const row = new Row(this, this.#items[index] ?? {}, (property) => {
      if (this.#rows.get(index) !== row) return;
      this.#changed(index, index + 1);
      if (!this.deleted) this.emit("edited", { index, item: this.#items[index], property });
    });
    this.#rows.set(index, row);
    return row;
  }

  #changed(start: number, end: number): void {
    this.#frozen = undefined;
    // A listener's own changes wait until the views have heard the one before.
    if (this.#changes.push([start, end]) > 1) return;
    try {
      for (const range of this.#changes) this.#announce(...range);
    } finally {
      this.#changes.length = 0;
    }
  }

  #announce(start: number, end: number): void {
    const before = this.#count;
    const canResize = (): boolean => this.#fetches === 0 && !this.deleted;
    while (this.#count > this.#items.length && canResize()) this.#removeLastChild();
    for (let index = start; index < Math.min(end, this.#count); index++) {
      const row = this.#rows.get(index);
      if (row && !row.deleted) row.show(this.#items[index] ?? {});
    }
    while (this.#count < this.#items.length && canResize()) {
      this.emit("child,added", { index: this.#count++, child: null });
    }
    if (this.#count !== before && !this.deleted) this.emit("children,count,changed");
  }

  #removeLastChild(): void {
    const index = --this.#count;
    const row = this.#rows.get(index);
    this.#rows.delete(index);
    this.emit("child,removed", { index, child: null });
    // A view may still be fetching it, so it ends only when nothing refers to it.
    if (row && !row.deleted) row.volatileMake();
  }
}
