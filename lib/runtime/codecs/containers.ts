import { inside, wrongType } from "../errors";
import { putNumber, takeNumber, tooLarge } from "../wire";
import type { Codec } from "./codec";

// An endless iterable must end in an error, not in the end of the memory.
const MOST_ITEMS = 2 ** 24;

function itemsOf(value: unknown, expected: string, where: string, field?: string): unknown[] {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) {
    throw wrongType(expected, value, where, field);
  }
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>)
    if (items.push(item) > MOST_ITEMS) throw tooLarge();
  return items;
}

export function array(item: Codec): Codec<unknown[] | null, unknown[]> {
  return {
    check(value, where, field) {
      const path = inside(where, field);
      const items = itemsOf(value, "an array or other iterable", where, field);
      return items.map((entry, index) => item.check(entry, `${path}[${index}]`));
    },
    put(items) {
      putNumber(items?.length ?? -1);
      for (const entry of items ?? []) item.put(entry);
    },
    take() {
      const items: unknown[] = [];
      for (let left = takeNumber(); left > 0; left--) items.push(item.take());
      return items;
    },
  };
}

/** C's iterator is already drained and freed, so the loop that reads this one may do anything. */
export function iterator(item: Codec): Codec<unknown[] | null, IterableIterator<unknown>> {
  const items = array(item);
  return { ...items, take: () => items.take().values() };
}

export function map(key: Codec, item: Codec): Codec<[unknown, unknown][] | null> {
  return {
    check(value, where, field) {
      const path = inside(where, field);
      return itemsOf(value, "a Map", where, field).map((entry) => {
        if (!Array.isArray(entry)) throw wrongType("a Map", value, where, field);
        return [key.check(entry[0], `${path} (a key)`), item.check(entry[1], `${path} (a value)`)];
      });
    },
    put(entries) {
      putNumber(entries?.length ?? -1);
      for (const entry of entries ?? []) {
        item.put(entry[1]);
        key.put(entry[0]);
      }
    },
    take() {
      const entries = new Map<unknown, unknown>();
      for (let left = takeNumber(); left > 0; left--) {
        const value = item.take();
        entries.set(key.take(), value);
      }
      return entries;
    },
  };
}
