/** While C asks a program about one item, it is in the middle of walking the others. */
import {
  locate,
  receiver,
  refusedError,
  stateOf,
  type Override,
  type State,
} from "../../../lib/runtime/extend";
import { isOf } from "../../efl/support/classes";
import { wrapping } from "../../efl/support/members";

const busy: State[] = [];

export function whileBusy<T>(widget: State, ask: () => T): T {
  busy.push(widget);
  try {
    return ask();
  } finally {
    busy.pop();
  }
}

export function checkNotBusy(self: State, member: string): void {
  if (busy.length === 0) return;
  const isItem = isOf(self, "Elm.Object_Item");
  if (!busy.includes(isItem ? stateOf(Reflect.get(self.wrapper, "widget"))! : self)) return;
  const problem = "the items cannot be changed while the widget is drawing or comparing one";
  throw refusedError(`${locate(self, member)}: ${problem}`);
}

/** For methods and setters of a widget or an item that rearrange the widget's items. */
export function unlessBusy(...names: string[]): Override {
  return wrapping(
    names,
    (member, name) =>
      function (...args: unknown[]) {
        checkNotBusy(receiver(this, name), name);
        return member.apply(this, args);
      },
  );
}

/** For a sorted insert, during all of which C walks the items. */
export function sorting(name: string): Override {
  return wrapping(
    [name],
    (insert) =>
      function (...args: unknown[]) {
        return whileBusy(receiver(this, name), () => insert.apply(this, args));
      },
  );
}
