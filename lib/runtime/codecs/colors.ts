/** Wherever `{ r, g, b, a }` goes in, a CSS colour can take its place. */
import type * as Culori from "culori";
import { wrongType, type Subject } from "../errors/errors";

/** Each channel runs from 0 to 255. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

const MOST_REMEMBERED = 512;
const remembered = new Map<string, Rgba>();

const channel = (share: number): number => Math.round(255 * Math.min(1, Math.max(0, share)));

/** The colour with straight alpha, or undefined if the text is none. */
export function parseColor(text: string): Rgba | undefined {
  const known = remembered.get(text);
  if (known) return known;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it would slow every start
  const parsed = (require("culori") as typeof Culori).rgb(text.trim().toLowerCase());
  if (!parsed) return undefined;
  const [r, g, b, a] = [parsed.r, parsed.g, parsed.b, parsed.alpha ?? 1].map((share = 0) =>
    channel(share),
  );
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(text, Object.freeze({ r, g, b, a }));
  return remembered.get(text);
}

export function premultiplied({ r, g, b, a }: Rgba): Rgba {
  const times = (value: number): number => Math.round((value * a) / 255);
  return { r: times(r), g: times(g), b: times(b), a };
}

/** Gives an object as it is, for the checks of its fields. */
export function requireColor(
  value: unknown,
  alpha: "premultiplied" | "straight",
  subject: Subject,
  where: string,
  field?: string,
): object {
  if (typeof value === "object" && value !== null) return value;
  const color = typeof value === "string" && parseColor(value);
  if (color) return alpha === "straight" ? color : premultiplied(color);
  throw wrongType("an object or a CSS colour", value, subject, where, field);
}
