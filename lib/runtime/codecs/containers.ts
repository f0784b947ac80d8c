import { inside, wrongType, type Subject } from "../errors/errors";
import { putNumber, takeNumber, tooLarge } from "../wire/wire";
import { requireObject, type Codec } from "./codec";

// An endless iterable must end in an error, not in the end of the memory.
const MOST_ITEMS = 2 ** 24;

function itemsOf(
  value: unknown,
  expected: string,
  subject: Subject,
  where: string,
  field?: string,
): unknown[] {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) {
    throw wrongType(expected, value, subject, where, field);
  }
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>)
    if (items.push(item) > MOST_ITEMS) throw tooLarge();
  return items;
}

export function array<Taken>(item: Codec<unknown, Taken>): Codec<unknown[] | null, Taken[]> {
  return {
    check(value, subject, where, field) {
      const path = inside(where, field);
      const items = itemsOf(value, "an array or other iterable", subject, where, field);
      return items.map((entry, index) => item.check(entry, subject, `${path}[${index}]`));
    },
    put(items) {
      putNumber(items?.length ?? -1);
      for (const entry of items ?? []) item.put(entry);
    },
    take(borrowed) {
      const items: Taken[] = [];
      for (let left = takeNumber(); left > 0; left--) items.push(item.take(borrowed));
      return items;
    },
  };
}

/** C's iterator is already drained and freed, so the loop that reads this one may do anything. */
export function iterator(item: Codec): Codec<unknown[] | null, IterableIterator<unknown>> {
  const items = array(item);
  return { ...items, take: (borrowed) => items.take(borrowed).values() };
}

export function map(key: Codec, item: Codec): Codec<[unknown, unknown][] | null> {
  return {
    check(value, subject, where, field) {
      const path = inside(where, field);
      return itemsOf(value, "a Map", subject, where, field).map((entry) => {
        if (!Array.isArray(entry)) throw wrongType("a Map", value, subject, where, field);
        return [
          key.check(entry[0], subject, `${path} (a key)`),
          item.check(entry[1], subject, `${path} (a value)`),
        ];
      });
    },
    put(entries) {
      putNumber(entries?.length ?? -1);
      for (const entry of entries ?? []) {
        item.put(entry[1]);
        key.put(entry[0]);
      }
    },
    take(borrowed) {
      const entries = new Map<unknown, unknown>();
      for (let left = takeNumber(); left > 0; left--) {
        const value = item.take(borrowed);
        entries.set(key.take(borrowed), value);
      }
      return entries;
    },
  };
}

type Fields = Readonly<Record<string, Codec>>;
type TakenFields<F extends Fields> = { [Name in keyof F]: ReturnType<F[Name]["take"]> };

/** Named values, which cross the wire in the order of `fields`. */
export function record<F extends Fields>(fields: F): Codec<unknown[], TakenFields<F>> {
  const entries = Object.entries(fields);
  return {
    check(value, subject, where, field) {
      const given = requireObject(value, subject, where, field);
      const path = inside(where, field);
      return entries.map(([name, codec]) => codec.check(given[name], subject, path, name));
    },
    put: (checked) => entries.forEach(([, codec], index) => codec.put(checked[index])),
    take(borrowed) {
      const taken = entries.map(([name, codec]) => [name, codec.take(borrowed)]);
      return Object.fromEntries(taken) as TakenFields<F>;
    },
  };
}
