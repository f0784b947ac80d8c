/** Turns a property's value into text to edit, and that text back into a value. */
import { inspect } from "node:util";
import { hexOf } from "../../bindings/efl/appearance/look";
import { stateOf, type Rgba } from "../runtime/extend";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const isColor = (value: unknown): value is Rgba =>
  isRecord(value) && Object.keys(value).join() === "r,g,b,a";

/** Whether its text can be read back. */
export function isPlain(value: unknown): boolean {
  if (isRecord(value)) return Object.values(value).every(isPlain);
  return value === null || ["string", "number", "boolean"].includes(typeof value);
}

export function textOf(value: unknown): string {
  if (value === null) return "";
  if (typeof value === "string") return value;
  // With any other alpha, CSS and EFL differ on what the channels mean.
  if (isColor(value) && value.a === 255) return hexOf(value).slice(0, 7);
  if (!isRecord(value)) return String(value);
  const inner = (one: unknown): string => (isRecord(one) ? textOf(one) : JSON.stringify(one));
  return `{ ${Object.entries(value)
    .map(([key, one]) => `${key}: ${inner(one)}`)
    .join(", ")} }`;
}

/** For a value that cannot be edited. */
export function summaryOf(value: unknown): string {
  if (typeof value === "string" && value !== "") return value.slice(0, 200).replace(/\s+/g, " ");
  if (stateOf(value)?.deleted) return "null";
  return inspect(value, {
    breakLength: Infinity,
    depth: 1,
    maxArrayLength: 5,
    maxStringLength: 40,
  });
}

/** A number, or JSON whose keys need no quotes. Anything else stays text. Nothing is evaluated. */
function literalOf(text: string): unknown {
  if (text === "") return null;
  const number = Number(text.replace(/^(-?\d+),(\d+)$/, "$1.$2"));
  if (!Number.isNaN(number)) return number;
  try {
    const quoted = (whole: string, key?: string): string => (key ? `"${key}":` : whole);
    return JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|([A-Za-z]\w*)\s*:/g, quoted));
  } catch {
    return text;
  }
}

/** What the text may mean for a property that now has `present`, the likeliest first. */
export function readingsOf(text: string, present: unknown): unknown[] {
  const literal = literalOf(text.trim());
  return typeof present === "string" ? [text, literal] : [literal, text];
}
