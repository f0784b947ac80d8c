/** Shows what a function of the index renders in the rows of a virtual list, through portals. */
import { createElement, memo, useState, useSyncExternalStore, type ReactNode } from "react";
import type { Efl } from "#generated/efl";
import { stateOf, whenDeleted, type Wrapper } from "../runtime/extend";
import { createPortal } from "./portal";
import { reconciler } from "./reconciler";

export type RenderRow = (index: number) => ReactNode;

/** A value that the list changes and a component shows. */
class Watched<Value> {
  readonly #listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly get = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(value: Value): void {
    this.value = value;
    for (const listener of this.#listeners) listener();
  }
}

interface Slot {
  key: number;
  host: Wrapper;
  index: Watched<number>;
}

const RowInSlot = memo(function Row(props: { slot: Slot; render: RenderRow; count: number }) {
  const { slot, render, count } = props;
  const index = useSyncExternalStore(slot.index.subscribe, slot.index.get);
  // The list learns of a smaller count only after this render.
  return createPortal(index < count ? render(index) : null, slot.host as Efl.Object);
});

function Rows({ slots, ...rest }: { slots: Watched<Slot[]>; render: RenderRow; count: number }) {
  return useSyncExternalStore(slots.subscribe, slots.get).map((slot) =>
    createElement(RowInSlot, { key: slot.key, slot, ...rest }),
  );
}

function rowSource(makeHost: (list: Wrapper) => Wrapper) {
  const slots = new Watched<Slot[]>([]);
  let lastKey = 0;
  function row(index: number, list: Wrapper, reused: Wrapper | null): Wrapper {
    const host = reused ?? makeHost(list);
    if (reused)
      slots
        .get()
        .find((slot) => slot.host === host)!
        .index.set(index);
    else {
      slots.set([...slots.get(), { key: ++lastKey, host, index: new Watched(index) }]);
      whenDeleted(stateOf(host)!, () =>
        slots.set(slots.get().filter((slot) => slot.host !== host)),
      );
    }
    // The list measures the row as soon as this returns.
    reconciler.flushSyncWork();
    return host;
  }
  return { slots, row };
}

/** Gives the props with a function as `children` turned into `row` and portals. */
export function useRows<Props extends { children?: unknown; count?: unknown }>(
  props: Props,
  makeHost: (list: Wrapper) => Wrapper,
): Props {
  const [{ slots, row }] = useState(() => rowSource(makeHost));
  if (typeof props.children !== "function") return props;
  const [render, count] = [props.children as RenderRow, Number(props.count ?? 0)];
  return { ...props, row, children: createElement(Rows, { slots, render, count }) };
}
