/** Shorthands for the rules of the other topics. */
import type { ClassRule, FunctionRule, ValueRule } from "../../../generator/model/headers/rules";

export type {
  ClassRule,
  FunctionRule,
  HeaderRules,
  ValueRule,
} from "../../../generator/model/headers/rules";

/** Signals without a payload, from their names with spaces between. */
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

/** The job is done by that member already. Its own name may be spelled as in C. */
export const same = (member: string): FunctionRule => ({
  same: member.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
});

export const omit = (reason: string, instead: string): FunctionRule => ({ omit: reason, instead });

/** The element type of the list that a function returns. */
export const listOf = (type: string, move = false): FunctionRule => ({
  values: { return: { type: `list<${type}>`, move } },
});

export const NULLABLE: ValueRule = { nullable: true };
export const NEVER_NULL: ValueRule = { nullable: false };
export const UNUSED: ValueRule = { unused: true };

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
