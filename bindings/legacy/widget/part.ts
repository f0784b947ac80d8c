/** The text and the content of a widget's part, be it a named or the default one. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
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

/** Some widgets keep an object of their own in a part. Of those, only an icon can be replaced. */
export function isWidgetsOwn(content: Efl.Canvas.Object | null): boolean {
  return content !== null && isEflsOwn(stateOf(content)!) && !isA(content, "Efl.Ui.Image");
}

/** Gives false if the slot does not exist, or does not take the object. */
export function putContent(slot: ContentSlot, content: Efl.Canvas.Object | null): boolean {
  const before = slot.get();
  if (before === content) return true;
  if (isWidgetsOwn(before)) return false;
  // C would free the former content at once, though that may be sending the present event.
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
  const content = before && !isWidgetsOwn(before) ? slot.unset() : null;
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

/** What widgets and items both have for their named parts. */
type PartOwner = Pick<
  Elm.Object,
  "getPartMarkup" | "setPartMarkup" | "getPartContent" | "setPartContent" | "partContentUnset"
>;

function slotsOf(owner: PartOwner, key: string): MarkupSlot & ContentSlot {
  return {
    owner,
    key,
    read: () => owner.getPartMarkup(key),
    write: (markup) => owner.setPartMarkup(key, markup),
    get: () => owner.getPartContent(key),
    set: (content) => owner.setPartContent(key, content),
    unset: () => owner.partContentUnset(key),
  };
}

export function namedPart(owner: PartOwner, name: string): Part {
  const slot = slotsOf(owner, name);
  const check = (isDone: boolean, what: string): void => {
    if (!isDone) throw lacking(owner, "part", `${what} named ${describe(name)}`);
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
