/** Shorthands for the rules of Evas, Edje and Emotion. */
import type { ClassRule, FunctionRule, ValueRule } from "../support/c-api";

/** A canvas object that is no widget, whose functions start with `prefix`. */
export function canvasObject(prefix: string, doc: string, rule: Partial<ClassRule>): ClassRule {
  return {
    doc,
    prefix,
    adder: `${prefix}_add`,
    parent: "Efl.Canvas.Object",
    ...rule,
    extensions: ["Evas.Object", ...(rule.extensions ?? [])],
  };
}

/** Functions that need no object, and so can be the first that a program calls. */
export function group(prefix: string, doc: string): ClassRule {
  return { doc, prefix, kind: "static", init: [`${prefix.split("_")[0]}_init`] };
}

/** For each pattern that follows `prefix`, the member of `owner` that does its job. */
export function sameAs(
  owner: string,
  prefix: string,
  members: Record<string, string>,
): Record<string, FunctionRule> {
  return Object.fromEntries(
    Object.entries(members).map(([name, member]) => [
      /^\w+$/.test(name) ? `${prefix}_${name}` : `${prefix}_(${name})`,
      { same: `${owner}.${member}` },
    ]),
  );
}

/** One rule for several parameters, whose names have spaces between them. */
export const each = (names: string, rule: ValueRule): Record<string, ValueRule> =>
  Object.fromEntries(names.split(" ").map((name) => [name, rule]));

export const returns = (rule: ValueRule): FunctionRule => ({ values: { return: rule } });

/** Gives the results `cx`, `cy`, `cw` and `ch` the names that every other rectangle has. */
export const GIVES_RECTANGLE: FunctionRule = {
  values: { cx: { name: "x" }, cy: { name: "y" }, cw: { name: "w" }, ch: { name: "h" } },
};

export const CHANNEL: ValueRule = { min: 0, max: 255 };

/** Evas draws in fixed point, which overflows beyond this. */
export const COORDINATE: ValueRule = { min: -32767, max: 32767 };

/** FreeType draws every glyph in full, so a huge one takes all memory. */
export const FONT_SIZE: ValueRule = { min: 1, max: 1024 };
