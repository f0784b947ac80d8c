/** Searches the tree that a screen reader gets. */
import { inspect } from "node:util";
import { Efl } from "#generated/efl";
import {
  contains,
  EFL_ROLES,
  flattened,
  middleOf,
} from "../../bindings/efl/accessibility/accessible";
import type { Accessible, Role } from "../../bindings/efl/accessibility/accessible";
import { outlineOf } from "../../bindings/efl/support/outline";
import { windowOf } from "../../bindings/efl/window/overrides";
import { accessibleTreeOf } from "../../bindings/widgets/accessibility/tree";
import { checkBoolean } from "../arguments";
import { invalidArgument, suggestion } from "../runtime/extend";
import { KIT } from "./native";
import { matcher, type TextMatch } from "./text-match";
import type { Target } from "./windows";

export type { Role };

/** Narrows a search by role. */
export interface RoleOptions {
  /** What a screen reader calls it: its text, its label, or its `i18nName`. */
  name?: TextMatch;
  checked?: boolean;
  selected?: boolean;
  expanded?: boolean;
  disabled?: boolean;
  focused?: boolean;
}

const STATES = ["checked", "selected", "expanded", "disabled", "focused"] as const;
export const ROLE_OPTIONS = ["name", ...STATES];

export function roleMatcher(
  caller: string,
  role: unknown,
  options: RoleOptions,
): (node: Accessible) => boolean {
  const known = Object.keys(EFL_ROLES);
  if (!known.includes(role as string)) {
    const hint = suggestion(String(role), known);
    throw invalidArgument(`${caller}: there is no role ${inspect(role)}${hint}`);
  }
  const hasName = options.name === undefined ? () => true : matcher(caller, "name", options.name);
  const states = STATES.filter((state) => options[state] !== undefined);
  for (const state of states) checkBoolean(caller, state, options[state]);
  return (node) =>
    node.role === role &&
    hasName(node.name) &&
    states.every((state) => Boolean(node[state]) === options[state]);
}

/** A row or a menu item is no object, so something that is drawn on it stands for it. */
export function targetOf({ object, isPart, area }: Accessible): Target {
  if (!isPart) return object;
  const drawn = outlineOf(KIT, windowOf(object)!)
    .filter(({ item, shown }) => shown && contains(area, middleOf(item.geometry)))
    .map(({ item }) => item)
    .filter(({ size }) => size.w > 0 && size.w <= area.w && size.h <= area.h);
  return drawn.findLast((item) => !(item instanceof Efl.Ui.Widget)) ?? drawn.at(-1) ?? object;
}

/** The nodes of these objects, and all that lies inside those. */
export function accessibleAmong(windows: Efl.Ui.Win[], objects: Set<Target>): Accessible[] {
  const among = (nodes: Accessible[]): Accessible[] =>
    nodes.flatMap((node) => (objects.has(node.object) ? flattened([node]) : among(node.children)));
  return among(windows.map(accessibleTreeOf));
}

export function roleLine(node: Accessible): string {
  return [node.role, inspect(node.name), ...STATES.filter((state) => node[state])].join(" ");
}
