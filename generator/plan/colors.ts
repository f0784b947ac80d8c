/** Finds the values that are colours, which a program can also give as CSS strings. */
import type { ValueCorrection } from "../corrections/types";
import type { Alpha } from "./types";

/** How C takes the values with these names, or null if they are no colour. */
export function alphaOf(
  names: readonly string[],
  corrections: Readonly<Record<string, ValueCorrection>>,
): Alpha | null {
  if (names.join() !== "r,g,b,a") return null;
  return (corrections.a ?? corrections["*"])?.straightAlpha ? "straight" : "premultiplied";
}
