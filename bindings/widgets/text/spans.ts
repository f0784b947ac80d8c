/** The pieces of a rich text, and the markup that shows them. */
import type { Eina } from "#generated/efl";
import {
  checkBoolean,
  checkNumber,
  checkObject,
  checkOptions,
  checkText,
} from "../../../lib/arguments";
import { checkPaint, colorOf, hexOf } from "../../efl/appearance/look";
import type { Paint } from "../../efl/appearance/palette";
import { checkArray } from "../support/properties";

/** A stretch of a {@link RichText}. */
export interface Span {
  /** Plain text. For an image, it is what is copied, and what shows if the file cannot be read. */
  text: string;
  bold?: boolean | undefined;
  italic?: boolean | undefined;
  /** Shows it in the system's fixed-width font. */
  monospace?: boolean | undefined;
  color?: Paint | undefined;
  /** Makes it a link. `"link,clicked"` gives this string, and nothing is opened. */
  link?: string | undefined;
  /** The path of a picture to show in place of the text. */
  image?: string | undefined;
  /** The picture's size. The default is its own, reduced to fit into 240 × 240. */
  imageSize?: Eina.Size2D | undefined;
}

const checkSize = (who: string, name: string, value: unknown): Eina.Size2D => {
  const { w, h } = checkObject(who, name, value);
  return {
    w: checkNumber(who, `${name}.w`, w, [1, 4096]),
    h: checkNumber(who, `${name}.h`, h, [1, 4096]),
  };
};

const CHECKS = {
  text: checkText,
  bold: checkBoolean,
  italic: checkBoolean,
  monospace: checkBoolean,
  color: checkPaint,
  link: checkText,
  image: checkText,
  imageSize: checkSize,
};
const KEYS = Object.keys(CHECKS) as (keyof Span)[];

/** Gives frozen copies. */
export function checkSpans(who: string, value: unknown): readonly Span[] {
  const spans = checkArray(who, "value", value).map((given, index) => {
    const fields = checkObject(who, `span ${index}`, given);
    checkOptions(`${who}: span ${index}`, fields, KEYS);
    const entries = KEYS.filter((key) => key === "text" || fields[key] !== undefined).map((key) => [
      key,
      CHECKS[key](who, `${key} of span ${index}`, fields[key]),
    ]);
    return Object.freeze(Object.fromEntries(entries) as Span);
  });
  return Object.freeze(spans);
}

// Each takes one position in the textblock, as it takes one code point in the text.
const ESCAPES: Record<string, string> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  "\t": "<tab/>",
  "\n": "<ps/>",
  "\u2029": "<ps/>",
  "\r": "\u200b",
  "\ufffc": "\ufffd",
};
const SPECIAL = new RegExp(`[${Object.keys(ESCAPES).join("")}]`, "g");

/** Every emoji has one of these. The full pattern takes 20 ms to compile, so it waits for one. */
const SIGN_OF_EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;
let emoji: RegExp | undefined;

/** A text font may have a plain outline of an emoji, and would come first. */
function withEmojiFont(markup: string): string {
  if (!SIGN_OF_EMOJI.test(markup)) return markup;
  return markup.replace((emoji ??= new RegExp("\\p{RGI_Emoji}+", "gv")), "<font=emoji>$&</>");
}

/** `picture` is the room to leave for the span's image, if that is shown. */
export function markupOf(span: Span, picture: Eina.Size2D | undefined): string {
  if (picture) return `<item absize=${picture.w}x${picture.h} vsize=ascent></item>`;
  const text = withEmojiFont(span.text.replace(SPECIAL, (character) => ESCAPES[character]));
  const paint = span.color ?? (span.link === undefined ? undefined : "link");
  const color = paint && hexOf(colorOf(paint));
  const format = [
    span.monospace && "font=Monospace",
    span.bold && "font_weight=Bold",
    span.italic && "font_style=Italic",
    color && `color=${color}`,
    span.link !== undefined && `underline_type=single underline_color=${color}`,
  ].filter(Boolean);
  return format.length > 0 && text !== "" ? `<${format.join(" ")}>${text}</>` : text;
}
