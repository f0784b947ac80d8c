/** What every method that makes an item must do with its arguments. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { receiver, type Base, type Layer, type Override } from "../../../lib/runtime/extend";
import { attaching, type Route } from "../../efl/packing/containment";
import { isLive } from "../../efl/support/classes";
import { badArgument, errorOf, type Problem } from "../../efl/support/guarded";
import { wrapping, type Member } from "../../efl/support/members";
import { toOneLine } from "../support/text";
import { checkNotBusy } from "./busy";
import { allItems } from "./deletion";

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
  return args.map((given) => foreignItem(widget, given)).find(Boolean) ?? false;
}

function checked(name: string, labelAt: number, add: Member): Member {
  return function (...args: unknown[]) {
    const self = receiver(this, name);
    checkNotBusy(self, name);
    const problem = problemWith(self.wrapper, args);
    if (problem) throw errorOf(problem, self, name);
    const label = args[labelAt];
    const given = labelAt < args.length ? args.with(labelAt, toOneLine(label)) : args;
    const item = add.apply(this, given) as Elm.ObjectItem | null;
    // Some themes give back text for markup. Assigning it again records which it was.
    const isAmbiguous = typeof label === "string" && /[&<]/.test(label);
    if (isAmbiguous && item?.deleted === false && item.text !== label) item.text = label;
    return item;
  };
}

/** For methods whose argument at `labelAt` is the new item's plain text. */
export function adding(labelAt: number, ...names: string[]): Override {
  return wrapping(names, (add, name) => checked(name, labelAt, add));
}

/** Finds the item's part that holds a child. Without a name, that is its `content`. */
function inItem(at: number, part: string | null): Route<object> {
  const slotOf = (widget: object, child: object) =>
    allItems(widget)
      .map((item) => (part === null ? item : item.part(part)))
      .find(({ content }) => content === child);
  return {
    childIn: (args: unknown[]) => (isContent(args[at]) ? args[at] : undefined),
    holds: (widget, child) => slotOf(widget, child) !== undefined,
    release(widget, child) {
      const slot = slotOf(widget, child)!;
      delete slot.content;
      return () => (slot.content = child as Efl.Canvas.Object);
    },
  };
}

/** For methods that take an object for each of the new item's `parts`, from the argument at `first`. */
export function holding(first: number, parts: (string | null)[], ...names: string[]): Override {
  return (Generated: Base<Efl.Object>) =>
    parts.reduce<Layer>(
      (Inner, part, i) => attaching(inItem(first + i, part), ...names)(Inner as never),
      Generated,
    );
}

/** For a widget that shows new items only once it is told to. */
export function refreshing<Self>(refresh: (self: Self) => void, ...names: string[]): Override {
  const stale = new WeakSet<object>();
  const refreshSoon = (widget: Efl.Object): void => {
    if (stale.has(widget)) return;
    stale.add(widget);
    queueMicrotask(() => {
      stale.delete(widget);
      if (!widget.deleted) refresh(widget as Self);
    });
  };
  return wrapping(
    names,
    (add, name) =>
      function (...args: unknown[]) {
        refreshSoon(receiver(this, name).wrapper as Efl.Object);
        return add.apply(this, args);
      },
  );
}
