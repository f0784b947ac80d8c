/** The text and the content of a widget's part, be it a named or the default one. */
import type { Efl } from "#generated/efl";
import {
  describe,
  isCalledBack,
  locate,
  receiver,
  refusedError,
  stateOf,
} from "../../../lib/runtime/extend";
import { isEflsOwn } from "../../efl/object/ownership";
import { hideDetached, showAttached } from "../../efl/packing/content";
import { isA } from "../../efl/support/classes";
import { readMarkup, readText, writeMarkup, writeText, type MarkupSlot } from "../support/text";

/** One place of a widget or an item that holds an object. */
export interface ContentSlot {
  owner: object;
  get(): Efl.Canvas.Object | null;
  /** C deletes the former content. */
  set(content: Efl.Canvas.Object | null): void;
  unset(): Efl.Canvas.Object | null;
}

/** Some widgets keep their own workings in such a place. Only an icon of theirs can be replaced. */
export function isTaken(content: Efl.Canvas.Object | null): boolean {
  return content !== null && isEflsOwn(stateOf(content)!) && !isA(content, "Efl.Ui.Image");
}

/** Gives false if the slot does not exist, or does not take the object. */
export function putContent(slot: ContentSlot, content: Efl.Canvas.Object | null): boolean {
  const before = slot.get();
  if (before === content) return true;
  if (isTaken(before)) return false;
  // EFL would free it at once, under the feet of whatever has called the listener.
  const rescued =
    before && isCalledBack() && (content === null || stateOf(content)) && slot.unset();
  try {
    slot.set(content);
  } catch (error) {
    if (rescued) slot.set(rescued);
    throw error;
  }
  if (rescued) rescued.delete();
  if (stateOf(slot.owner)!.deleted) return true;
  showAttached(content);
  return content === null || slot.get() === content;
}

export function takeContent(slot: ContentSlot): Efl.Canvas.Object | null {
  const before = slot.get();
  const content = before && !isTaken(before) ? slot.unset() : null;
  hideDetached(content);
  return content;
}

export function lacking(owner: object, member: string, what: string): Error {
  return refusedError(
    `${locate(receiver(owner, member), member)}: its theme has no place for ${what}`,
  );
}

/** A named part of a legacy widget or item. Its theme decides whether it holds text or an object. */
export interface Part {
  /** Plain text, shown as it is. */
  text: string;
  /** The same text as markup, such as `<b>Save</b> &amp; quit`. */
  markup: string;
  /** Assigning deletes the former content; `delete` takes it out and keeps it. */
  content?: Efl.Canvas.Object | null;
}

export function namedPart(slot: MarkupSlot & ContentSlot): Part {
  const check = (isDone: boolean, what: string): void => {
    if (!isDone) throw lacking(slot.owner, "part", `${what} named ${describe(slot.key)}`);
  };
  const part: Part = {
    get text() {
      return readText(slot);
    },
    set text(text) {
      check(writeText(slot, text), "a text");
    },
    get markup() {
      return readMarkup(slot);
    },
    set markup(markup) {
      check(writeMarkup(slot, markup), "a text");
    },
    get content() {
      return slot.get();
    },
    set content(content: Efl.Canvas.Object | null) {
      check(putContent(slot, content), "a content");
    },
  };
  return new Proxy(part, {
    deleteProperty(_, key) {
      if (key === "content") takeContent(slot);
      return key === "content";
    },
  });
}
