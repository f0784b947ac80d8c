/** Converts between plain text and EFL's markup, without a call into C where they are the same. */
import type { Efl } from "#generated/efl";
import { jsClassNamed } from "../support/classes";

const SPECIAL_IN_MARKUP = /[<>&"'\n\t\u2029\ufffc]/;

export const isSpecial = (text: unknown): text is string =>
  typeof text === "string" && SPECIAL_IN_MARKUP.test(text) && !text.includes("\0");

const util = () => jsClassNamed<typeof Efl.TextMarkupUtil>("Efl.Text_Markup_Util");

export const textToMarkup = (text: unknown): unknown =>
  isSpecial(text) ? util().textToMarkup(text) : text;

export const markupToText = (markup: string): string =>
  isSpecial(markup) ? util().markupToText(markup) : markup;
