/** The values that a row or column takes for its spacing and its background. */
import { checkNumber, checkOptions } from "../../../lib/arguments";
import { checkPaint } from "../../efl/appearance/look";
import type { Paint } from "../../efl/appearance/palette";
import type { Optional } from "../support/properties";
import type { Sides } from "./arrangement";

/** One length for all sides, or one for each. `x` is left and right, and `y` top and bottom. */
export type Padding = number | Optional<Sides & { x: number; y: number }>;

/** A line of one pixel in this colour, or a line with a width. `true` is the look's own. */
export type Border = boolean | Paint | { width?: number | undefined; color?: Paint | undefined };

export const checkLength = (who: string, value: unknown, name = "value"): number =>
  checkNumber(who, name, value, [0, 10_000]);

export function checkPadding(who: string, value: Padding): Padding {
  if (typeof value !== "object" || value === null) return checkLength(who, value);
  checkOptions(who, value, ["top", "right", "bottom", "left", "x", "y"]);
  const given = Object.entries(value).filter(([, length]) => length !== undefined);
  return Object.fromEntries(given.map(([side, length]) => [side, checkLength(who, length, side)]));
}

export function sidesOf(padding: Padding, scaled: (length: number) => number): Sides {
  const sides: Exclude<Padding, number> =
    typeof padding === "number" ? { x: padding, y: padding } : padding;
  const { x = 0, y = 0, top = y, right = x, bottom = y, left = x } = sides;
  return { top: scaled(top), right: scaled(right), bottom: scaled(bottom), left: scaled(left) };
}

const isPaint = (border: Border): border is Paint =>
  typeof border !== "boolean" && (typeof border !== "object" || border === null || "r" in border);

export function checkBorder(who: string, value: Border | null): Border {
  if (value === null || typeof value === "boolean") return value ?? false;
  if (isPaint(value)) return checkPaint(who, "value", value);
  checkOptions(who, value, ["width", "color"]);
  const { width = 1, color = "border" } = value;
  return { width: checkLength(who, width, "width"), color: checkPaint(who, "color", color) };
}

/** Null for no border. */
export function borderLineOf(border: Border): { width: number; color: Paint } | null {
  if (typeof border === "boolean") return border ? { width: 1, color: "border" } : null;
  if (isPaint(border)) return { width: 1, color: border };
  return { width: border.width ?? 1, color: border.color ?? "border" };
}
