/** Elementary takes every label as markup. These keep a program's text as text. */
import { receiver, retain, string, type State } from "../../../lib/runtime/extend";
import { markupToText } from "../../efl/text/markup";

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\n": "<br/>",
  "\t": "<tab/>",
  "\u2029": "<ps/>",
  "\ufffc": "&#xfffc;",
};
const SPECIAL = /[&<>\n\t\u2029\ufffc]/g;
const BREAKS = /[\n\t\u2029]/g;

/** Anything but a string passes unchanged, for the generated member to refuse. */
export function toMarkup<T>(text: T): T {
  return typeof text === "string" ? (text.replace(SPECIAL, (one) => ESCAPES[one]) as T) : text;
}

/** For a theme's one-line parts, which know entities and would show a tag as it is. */
export function toOneLine<T>(text: T): T {
  return typeof text === "string" ? toMarkup(text.replace(BREAKS, " ") as T) : text;
}

/** A one-line part gives back text, in which `&` and `<` can stand alone. */
export function toText(markup: string | null): string {
  const repaired = markup?.replace(/&(?![#\w]+;)|<(?![^<>]*>)/g, (one) => ESCAPES[one]);
  return markupToText(repaired ?? "");
}

/** One place of a widget or an item that holds markup. */
export interface MarkupSlot {
  owner: object;
  /** Tells it from the owner's other slots. */
  key: string;
  read(): string | null;
  write(markup: string): void;
  /** Set if it is known to take tags. Otherwise that is tested when a text has a line break. */
  takesTags?: boolean;
}

/** A one-line part gives back its text, and the others their markup, so both are remembered. */
interface Written {
  text: string;
  stored: string | null;
}

const keyOf = ({ key }: MarkupSlot): string => `text of ${key}`;

function writtenTo(self: State, slot: MarkupSlot, stored: string | null): string | undefined {
  const written = self.retained?.get(keyOf(slot)) as Written | undefined;
  return written?.stored === stored ? written.text : undefined;
}

export function readText(slot: MarkupSlot): string {
  const self = receiver(slot.owner, "text");
  const stored = slot.read();
  return writtenTo(self, slot, stored) ?? toText(stored);
}

export function readMarkup(slot: MarkupSlot): string {
  const self = receiver(slot.owner, "markup");
  const stored = slot.read();
  return toMarkup(writtenTo(self, slot, stored)) ?? stored ?? "";
}

function takesTags(slot: MarkupSlot): boolean {
  if (slot.takesTags) return true;
  slot.write("&amp;");
  return slot.read() !== "&";
}

/** Gives false if the slot does not exist. */
export function writeMarkup(slot: MarkupSlot, markup: string): boolean {
  const self = receiver(slot.owner, "markup");
  slot.write(string.check(markup, self, "markup: value"));
  self.retained?.delete(keyOf(slot));
  return markup === "" || self.deleted || slot.read() !== null;
}

/** Gives false if the slot does not exist. */
export function writeText(slot: MarkupSlot, given: string): boolean {
  const self = receiver(slot.owner, "text");
  const text = string.check(given, self, "text: value");
  const markup = text.search(BREAKS) < 0 || takesTags(slot) ? toMarkup(text) : toOneLine(text);
  if (!writeMarkup(slot, markup)) return false;
  if (markup !== text && !self.deleted) retain(self, keyOf(slot), { text, stored: slot.read() });
  return true;
}
