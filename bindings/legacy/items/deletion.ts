/**
 * An item that a listener deletes is gone for JavaScript at once, and for C once the listener has
 * returned. Until then, these overrides keep it out of what its widget reports.
 */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  deleteLater,
  isCalledBack,
  receiver,
  stateOf,
  type Base,
  type Consequences,
  type Override,
  type State,
} from "../../../lib/runtime/extend";
import { descriptorOf, wrapping } from "../../efl/support/members";

type Item = Elm.ObjectItem;

/** The deleted items that C still has, by widget. A microtask runs after all listeners, and empties it. */
const waiting = new Map<object, State[]>();

const waitingIn = (widget: object): State[] =>
  waiting.get(stateOf(widget)!)?.filter(({ slot }) => slot !== 0) ?? [];

const consequences: Consequences = {
  detach(object) {
    const widget = stateOf((object as Item).widget);
    if (!widget) return;
    if (waiting.size === 0) queueMicrotask(() => waiting.clear());
    if (!waiting.has(widget)) waiting.set(widget, []);
    waiting.get(widget)!.push(stateOf(object)!);
  },
  dependents: (object) => (object as { subitems?: Item[] }).subitems ?? [],
};

export const deleteItemLater = (item: State): void => deleteLater(item, consequences);

/** Reads a property of an item that C still has. */
function peek<T>(item: State, get: (this: unknown) => T): T {
  item.handle = item.slot;
  try {
    return get.call(item.wrapper);
  } finally {
    item.handle = 0;
  }
}

type Getter = (this: unknown) => unknown;

/** Each item class's own `next`, `prev` and `index`, which know nothing of waiting items. */
const RAW = Symbol("generated getters");
const rawGetter = (item: object, name: string): Getter | undefined =>
  (item as { [RAW]?: Record<string, Getter> })[RAW]?.[name];

function firstLive(start: unknown, step: string | undefined): unknown {
  let item = stateOf(start);
  while (item?.deleted) {
    const get = step && item.slot !== 0 && rawGetter(item.wrapper, step);
    item = get ? stateOf(peek(item, get)) : undefined;
  }
  return item?.wrapper ?? null;
}

function waitingIndices(widget: object): number[] {
  const indexOf = (item: State) => peek(item, rawGetter(item.wrapper, "index")!) as number;
  return waitingIn(widget).map(indexOf);
}

const STEPS: Record<string, string> = {
  firstItem: "next",
  next: "next",
  lastItem: "prev",
  prev: "prev",
};

function corrected(self: object, name: string, value: unknown): unknown {
  if (Array.isArray(value)) return (value as Item[]).filter((item) => !item.deleted);
  if (typeof value !== "number") return firstLive(value, STEPS[name]);
  if (name === "subitemsCount") return (self as Elm.GenlistItem).subitems.length;
  if (name !== "index") return value - waitingIn(self).length;
  return value - waitingIndices((self as Item).widget).filter((other) => other < value).length;
}

/** For getters that give items, a number of items, or an item's `index`. */
export function skippingDeleted(...names: string[]): Override {
  return (Generated: Base<Efl.Object>) => {
    class Skipping extends Generated {}
    const raw: Record<string, Getter> = {};
    for (const name of names) {
      const descriptor = descriptorOf(Generated.prototype as object, name);
      const inherited = descriptor?.get;
      if (!inherited) continue;
      raw[name] = inherited;
      Object.defineProperty(Skipping.prototype, name, {
        ...descriptor,
        get(this: object) {
          const value: unknown = inherited.call(this);
          return waiting.size === 0 ? value : corrected(this, name, value);
        },
      });
    }
    Object.defineProperty(Skipping.prototype, RAW, { value: raw });
    return Skipping;
  };
}

/** For methods that take a position from 0, where an item's `index` counts from `base`. */
export function countingLive(base: number, ...names: string[]): Override {
  return wrapping(
    names,
    (member, name) =>
      function (...args: unknown[]) {
        let position = args.pop();
        const isOff = waiting.size > 0 && typeof position === "number";
        const skipped = isOff ? waitingIndices(receiver(this, name).wrapper) : [];
        for (const index of skipped.sort((a, b) => a - b)) {
          if (index - base <= (position as number)) (position as number)++;
        }
        return member.call(this, ...args, position);
      },
  );
}

/** Every item of a widget, in the order in which they were made. */
export function allItems<T = Item>(widget: object): T[] {
  return (widget as { $items_get(): Item[] }).$items_get().filter((item) => !item.deleted) as T[];
}

/** For a method that deletes many items. Inside a listener it deletes them one by one. */
export function clearing<Self>(name: string, itemsOf: (self: Self) => Item[]): Override {
  return wrapping<Self>(
    [name],
    (clear) =>
      function () {
        if (!isCalledBack()) return clear.call(this);
        for (const item of itemsOf(receiver(this, name).wrapper as Self)) item.delete();
        return undefined;
      },
  );
}
