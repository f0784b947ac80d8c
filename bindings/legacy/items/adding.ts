/** What every method that makes an item must do with its arguments. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { receiver, stateOf, type Base, type Override } from "../../../lib/runtime/extend";
import { childProblem, takeOut } from "../../efl/packing/containment";
import { showAttached } from "../../efl/packing/visibility";
import { isLive } from "../../efl/support/classes";
import { badArgument, errorOf, type Problem } from "../../efl/support/guarded";
import { wrapMember, type Member } from "../../efl/support/members";
import { toOneLine } from "../support/text";
import { checkNotBusy } from "./busy";

/** C links a new item to the one that it is given, whichever widget has that. */
export function foreignItem(widget: object, given: unknown): Problem | false {
  const isForeign = isLive<Elm.ObjectItem>(given, "Elm.Object_Item") && given.widget !== widget;
  return isForeign && badArgument("the item belongs to another widget");
}

const isContent = (value: unknown): value is Efl.Canvas.Object =>
  isLive(value, "Efl.Canvas.Object");

function problemWith(widget: object, args: unknown[]): Problem | false {
  const contents = args.filter(isContent);
  if (new Set(contents).size < contents.length) return badArgument("an object is given twice");
  const problems = [
    ...args.map((given) => foreignItem(widget, given)),
    ...contents.map((given) => childProblem(widget, given)),
  ];
  return problems.find(Boolean) ?? false;
}

function checked(name: string, labelAt: number, add: Member): Member {
  return function (...args: unknown[]) {
    const self = receiver(this, name);
    checkNotBusy(self, name);
    const problem = problemWith(self.wrapper, args);
    if (problem) throw errorOf(problem, self, name);
    const contents = args.filter(isContent);
    const putBacks = contents.map((content) => takeOut(stateOf(content)!));
    const label = args[labelAt];
    let item: Elm.ObjectItem | null;
    try {
      const given = labelAt < args.length ? args.with(labelAt, toOneLine(label)) : args;
      item = add.apply(this, given) as Elm.ObjectItem | null;
    } catch (error) {
      for (const putBack of putBacks) putBack?.();
      throw error;
    }
    contents.forEach(showAttached);
    // Some themes give back text for markup. Assigning it again records which it was.
    const isAmbiguous = typeof label === "string" && /[&<]/.test(label);
    if (isAmbiguous && item?.deleted === false && item.text !== label) item.text = label;
    return item;
  };
}

/** For methods whose argument at `labelAt` is the new item's plain text. */
export function adding(labelAt: number, ...names: string[]): Override {
  return (Generated: Base<Efl.Object>) => {
    class Adding extends Generated {}
    for (const name of names) {
      wrapMember(Adding.prototype, name, (add) => checked(name, labelAt, add));
    }
    return Adding;
  };
}

/** For a widget that shows new items only once it is told to. */
export function refreshing<Self>(refresh: (self: Self) => void, ...names: string[]): Override {
  return (Generated: Base<Efl.Object>) => {
    class Refreshing extends Generated {}
    const stale = new WeakSet<object>();
    const refreshSoon = (widget: Efl.Object): void => {
      if (stale.has(widget)) return;
      stale.add(widget);
      queueMicrotask(() => {
        stale.delete(widget);
        if (!widget.deleted) refresh(widget as Self);
      });
    };
    for (const name of names) {
      wrapMember(
        Refreshing.prototype,
        name,
        (add) =>
          function (...args: unknown[]) {
            refreshSoon(receiver(this, name).wrapper as Efl.Object);
            return add.apply(this, args);
          },
      );
    }
    return Refreshing;
  };
}
