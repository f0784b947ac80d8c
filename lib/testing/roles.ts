/** Searches the tree that a screen reader gets. */
import { inspect } from "node:util";
import { Efl } from "#generated/efl";
import { contains, EFL_ROLES, middleOf } from "../../bindings/efl/accessibility/accessible";
import type { Accessible, Role } from "../../bindings/efl/accessibility/accessible";
import { outlineOf } from "../../bindings/efl/support/outline";
import { windowOf } from "../../bindings/efl/window/overrides";
import { accessibleTreeOf } from "../../bindings/widgets/accessibility/tree";
import { checkBoolean } from "../arguments";
import { invalidArgument } from "../runtime/extend";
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
    throw invalidArgument(`${caller}: there is no role ${inspect(role)}, only ${known.join(", ")}`);
  }
  const hasName = options.name === undefined ? () => true : matcher(caller, "name", options.name);
  const states = STATES.filter((state) => options[state] !== undefined);
  for (const state of states) checkBoolean(caller, state, options[state]);
  return (node) =>
    node.role === role &&
    hasName(node.name) &&
    states.every((state) => Boolean(node[state]) === options[state]);
}

/** The key of the row that each stands for, so that `within` can search inside that. */
const standIns = new WeakMap<Target, string>();

function drawnOn({ object, area, children }: Accessible): Target {
  // A click on a row must not hit a check box.
  const cell = children.find(
    ({ role, name, checked }) => role === "gridcell" && name && checked === undefined,
  );
  if (cell) return drawnOn(cell);
  const drawn = outlineOf(KIT, windowOf(object)!)
    .filter(({ item, shown }) => shown && contains(area, middleOf(item.geometry)))
    .map(({ item }) => item)
    .filter(({ size }) => size.w > 1 && size.w <= area.w && size.h <= area.h);
  const isText = (item: Target): boolean =>
    item instanceof Efl.Text && !(item instanceof Efl.Ui.Widget);
  const words = drawn.findLast((item) => isText(item) && (item as unknown as Efl.Text).text);
  return words ?? drawn.findLast((item) => !isText(item)) ?? object;
}

/** A row or a menu item is no object, so something that is drawn on it stands for it. */
export function targetOf(node: Accessible): Target {
  if (!node.isPart) return node.object;
  const target = drawnOn(node);
  if (target !== node.object && node.children.length > 0) standIns.set(target, node.key);
  return target;
}

/** The outermost nodes of these objects. The first is the root of the search. */
export function accessibleAmong(windows: Efl.Ui.Win[], objects: Target[]): Accessible[] {
  const [own, keys] = [
    new Set(objects),
    new Set(objects.slice(0, 1).map((each) => standIns.get(each))),
  ];
  const among = (nodes: Accessible[]): Accessible[] =>
    nodes.flatMap((node) =>
      own.has(node.object) || keys.has(node.key) ? node : among(node.children),
    );
  return among(windows.map(accessibleTreeOf));
}

export function roleLine(node: Accessible): string {
  return [node.role, inspect(node.name), ...STATES.filter((state) => node[state])].join(" ");
}

export const roleLines = (nodes: Accessible[], indent = ""): string[] =>
  nodes.flatMap((node) => [indent + roleLine(node), ...roleLines(node.children, `${indent}  `)]);
