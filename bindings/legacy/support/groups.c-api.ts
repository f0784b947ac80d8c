/** Shorthands for classes that are no widgets: groups of functions, and handles. */
import type { ClassRule, ValueRule } from "../../../generator/model/headers/rules";

/** Without this, Efreet spawns efreetd, which outlives the program and holds its output open. */
export const NO_EFREETD = "efreet_cache_update=0";

export const ELEMENTARY = [NO_EFREETD, "elm_init"];

/** `init` starts the C library, for a program may call these before it has a window. */
export function group(prefix: string, doc: string, init: string[]): ClassRule {
  return { kind: "static", prefix, doc, init };
}

export const FINITE: ValueRule = { finite: true };
export const BYTE: ValueRule = { min: 0, max: 255 };
export const MOVED: ValueRule = { move: true };

/** C gives an int that means yes or no. */
export const BOOL: ValueRule = { type: "bool" };
