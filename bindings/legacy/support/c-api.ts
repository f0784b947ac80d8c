/** Shorthands for the rules of the other topics. */
import type { ClassRule, FunctionRule, ValueRule } from "../../../generator/model/headers/rules";

export type {
  ClassRule,
  FunctionRule,
  HeaderRules,
  ValueRule,
} from "../../../generator/model/headers/rules";

/** Signals that share a payload, or have none, from their names with spaces between. */
export function plain(names: string, payload = "void"): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, payload]));
}

/** An Elementary widget whose functions start with `prefix`. Most are drawn by a theme's layout. */
export function widget(prefix: string, doc: string, rule: Partial<ClassRule> = {}): ClassRule {
  return {
    doc,
    prefix,
    adder: `${prefix}_add`,
    parent: "Efl.Ui.Layout_Base",
    ...rule,
    extensions: ["Elm.Object", ...(rule.extensions ?? [])],
  };
}

/** The items of a widget. `instance` is the name of their Eo class. */
export function item(prefix: string, doc: string, instance: string): ClassRule {
  const madeBy = "A method of its widget makes an item.";
  return { doc, prefix, madeBy, parent: "Elm.Object_Item", instances: [instance] };
}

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

/** Without this, Efreet spawns efreetd, which outlives the program and holds its output open. */
export const NO_EFREETD = "efreet_cache_update=0";
export const ELEMENTARY = [NO_EFREETD, "elm_init"];

/**
 * Functions that need no object, and so can be the first that a program calls. `init` starts their
 * C library; by default that is the one that the prefix names.
 */
export function group(
  prefix: string,
  doc: string,
  init = [`${prefix.split("_")[0]}_init`],
): ClassRule {
  return { kind: "static", prefix, doc, init };
}

export const camelCase = (name: string): string =>
  name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** The job is done by that member already. Its own name may be spelled as in C. */
export const same = (member: string): FunctionRule => ({ same: camelCase(member) });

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

export const omit = (reason: string, instead: string): FunctionRule => ({ omit: reason, instead });

/** The element type of the list that a function returns. */
export const listOf = (type: string, move = false): FunctionRule => ({
  values: { return: { type: `list<${type}>`, move } },
});

export const NULLABLE: ValueRule = { nullable: true };
export const NEVER_NULL: ValueRule = { nullable: false };
export const UNUSED: ValueRule = { unused: true };
export const MOVED: ValueRule = { move: true };
export const FINITE: ValueRule = { finite: true };
/** C gives an int that means yes or no. */
export const BOOL: ValueRule = { type: "bool" };
/** C declares every widget as a canvas object. */
export const WIDGET: ValueRule = { type: "Efl.Ui.Widget" };
/** One channel of a colour. */
export const CHANNEL: ValueRule = { min: 0, max: 255 };
/** Evas draws in fixed point, which overflows beyond this. */
export const COORDINATE: ValueRule = { min: -32767, max: 32767 };

/** FreeType draws every glyph in full, so a huge one takes all memory. */
export const FONT_SIZE: ValueRule = { min: 1, max: 1024 };

/** The callback that an item is made with. It gets the item, and lives as long as that. */
export const ON_SELECT: ValueRule = {
  name: "on_select",
  nullable: true,
  lifetime: "result",
  callback: { obj: UNUSED, event_info: { type: "item", name: "item" } },
};

/** Orders two items during a sorted insert. */
export const COMPARE_ITEMS: ValueRule = {
  name: "compare",
  lifetime: "call",
  callback: { data1: { type: "item", name: "a" }, data2: { type: "item", name: "b" } },
};
