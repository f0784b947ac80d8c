/** Works out the accessible tree of a window from what it shows. */
import { Efl } from "#generated/efl";
import { nativeMethod, nullable, stateOf, text, type State } from "../../../lib/runtime/extend";
import { DESCRIBE, flattened, roleOfEfl } from "../../efl/accessibility/accessible";
import type {
  Accessible,
  Describers,
  Description,
  Inside,
  Item,
  Part,
  Role,
} from "../../efl/accessibility/accessible";
import { describers as eflDescribers, legacyDescribers } from "../../efl/accessibility/describers";
import { itemsOf } from "../../efl/accessibility/items";
import { native } from "../../efl/accessibility/overrides";
import { outlineOf } from "../../efl/support/outline";
import { describers as ownDescribers, withCommand } from "./describers";

interface Shown {
  object: Efl.Canvas.Object;
  children: Shown[];
}

const roles = (names: string): ReadonlySet<Role> => new Set(names.split(" ") as Role[]);
const NAMED_BY_CONTENT = roles("alert button checkbox heading link option radio status tab text");
/** These have no text of their own, so the label before one names it. */
const FIELDS = roles("combobox progressbar slider spinbutton textbox");
const LABELLED = roles("grid group listbox tree");
const ITEM_HOLDERS = roles("listbox menuitem toolbar");
/** A control inside one of these stays in the tree, as its child. */
const ROWS = roles("option tab");

const describers: Describers = { ...eflDescribers, ...ownDescribers };
const givenName = nativeMethod(native.givenName, { result: nullable(text) });
const keys = new WeakMap<State, string>();
let lastKey = 0;

function keyOf(object: object): string {
  const state = stateOf(object)!;
  if (!keys.has(state)) keys.set(state, String(++lastKey));
  return keys.get(state)!;
}

const eoNamesOf = (object: object): string[] =>
  [...stateOf(object)!.type.ancestors].map(({ eoName }) => eoName);
const isLegacy = (object: object): boolean => eoNamesOf(object).includes("Efl.Ui.Legacy");
const ownRole = (object: object): Role | undefined =>
  object instanceof Efl.Ui.Widget
    ? roleOfEfl(Reflect.get(object, "roleName") as string)
    : undefined;
const under = (node: Shown): Shown[] => node.children.flatMap((child) => [child, ...under(child)]);
const plain = (words: string): string => words.replace(/[\s\uFFFC]+/g, " ").trim();

function drawnText({ object }: Shown): string {
  const isText = object instanceof Efl.Text && !(object instanceof Efl.Ui.Widget);
  const { unimplemented } = stateOf(object)!.type.description.construction ?? {};
  return isText && !unimplemented?.includes("text") ? plain(object.text ?? "") : "";
}

/** Rows first, and within a row from left to right. */
function inReadingOrder<Node>(nodes: Node[], areaOf: (node: Node) => Accessible["area"]): Node[] {
  return nodes
    .map((node) => ({ node, ...areaOf(node) }))
    .sort((a, b) => (a.y < b.y + b.h / 2 && b.y < a.y + a.h / 2 ? a.x - b.x : a.y - b.y))
    .map(({ node }) => node);
}

function shownIn(window: Efl.Ui.Win): Shown {
  const path: (Shown | undefined)[] = [{ object: window, children: [] }];
  for (const { item: object, depth, shown } of outlineOf({ name: "accessibility" }, window)) {
    const node = shown && path[depth] ? { object, children: [] } : undefined;
    if (node) path[depth]!.children.push(node);
    path[depth + 1] = node;
  }
  // A legacy menu draws its items in panels beside itself.
  const { children } = path[0]!;
  for (const panel of [...children]) {
    const owner = Reflect.get(panel.object, "widgetParent") as unknown;
    const menu = children.find(({ object }) => object === owner && ownRole(object) === "menuitem");
    menu?.children.push(...children.splice(children.indexOf(panel), 1));
  }
  return path[0]!;
}

function insideOf(node: Shown): Inside {
  let texts: Inside["texts"] | undefined;
  return {
    get texts() {
      const all = (): Inside["texts"] =>
        under(node).map((each) => ({ text: drawnText(each), area: each.object.geometry }));
      return (texts ??= inReadingOrder(
        all().filter((each) => each.text),
        ({ area }) => area,
      ));
    },
    items() {
      const holder = [node, ...under(node)].find(
        ({ object }) => isLegacy(object) && ITEM_HOLDERS.has(ownRole(object)!),
      );
      return holder ? itemsOf(holder.object as Efl.Ui.Widget, this.texts) : [];
    },
  };
}

function descriptionOf(node: Shown, inside: Inside): Description {
  const { object } = node;
  if (!(object instanceof Efl.Ui.Widget)) {
    const name = drawnText(node);
    return name ? { role: "text", name } : {};
  }
  const role = ownRole(object);
  const entries = [
    ...eoNamesOf(object).map((name) => describers[name]),
    role && isLegacy(object) ? legacyDescribers[role] : undefined,
  ];
  const own = (object as { [DESCRIBE]?(): Description })[DESCRIBE]?.();
  const described: Description = Object.assign(
    { role },
    ...entries.map((describe) => describe?.(object as never, inside)),
    own,
  );
  // No class has these roles by default, so the program has assigned them, and they win.
  if (role === "heading" || role === "alert" || role === "status") described.role = role;
  const name = givenName(object, "name");
  if (!name) return described;
  return { ...described, name, role: described.role ?? (node.children.length ? "group" : "img") };
}

function nodeOfPart(object: Efl.Canvas.Object, key: string, given: Part): Accessible {
  const { id, children = [], ...traits } = "command" in given ? withCommand(given as Item) : given;
  const own = `${key}_${id}`;
  const nodes = children.map((child) => nodeOfPart(object, own, child));
  return { ...traits, key: own, object, isPart: true, children: nodes };
}

const needsName = ({ name, role }: Accessible): boolean =>
  !name && (FIELDS.has(role) || role === "button" || role === "listbox");

/** The label before a field, in the same container, is its name. */
function childrenOf(node: Shown): Accessible[] {
  let label = "";
  return inReadingOrder(node.children, ({ object }) => object.geometry).flatMap((child) => {
    const nodes = nodesOf(child, label);
    label = nodes.length === 1 && nodes[0].role === "text" ? nodes[0].name : "";
    return nodes;
  });
}

/** What has no role, such as a box, gives its children in its place. */
function nodesOf(node: Shown, label: string): Accessible[] {
  const { object } = node;
  const inside = insideOf(node);
  const { role, parts, placeholder = "", nameOf, ...traits } = descriptionOf(node, inside);
  if (!role) {
    // A frame around a single field passes the label on.
    const nodes = childrenOf(node);
    if (nodes.length === 1 && needsName(nodes[0])) nodes[0].name = label;
    return nodes;
  }
  const key = keyOf(object);
  const isLeaf = NAMED_BY_CONTENT.has(role) || FIELDS.has(role) || role === "img";
  const children =
    parts?.map((part) => nodeOfPart(object, key, part)) ??
    (isLeaf && !ROWS.has(role) ? [] : childrenOf(node).filter((c) => !isLeaf || c.role !== "text"));
  const fallback = (): string => {
    if (NAMED_BY_CONTENT.has(role)) return inside.texts.map((each) => each.text).join(" ");
    return FIELDS.has(role) || LABELLED.has(role) ? label || placeholder : "";
  };
  const tooltip = object instanceof Efl.Ui.Widget ? tooltipOf(object) : "";
  const name = traits.name || fallback() || tooltip;
  if (!name && (role === "text" || role === "alert")) return [];
  // A control without a name is known by the group that it is in.
  for (const control of role === "group" ? flattened(children).filter(needsName) : []) {
    control.name = nameOf?.(control) ?? name;
  }
  const area = object instanceof Efl.Ui.Win ? { x: 0, y: 0, ...object.size } : object.geometry;
  if (isLeaf && (area.w <= 0 || area.h <= 0)) return [];
  const states = object instanceof Efl.Ui.Widget ? statesOf(object, isLeaf) : {};
  const description = states.description || (name === tooltip ? undefined : tooltip || undefined);
  return [
    { key, object, isPart: false, area, ...states, ...traits, role, name, description, children },
  ];
}

function tooltipOf(widget: Efl.Ui.Widget): string {
  const isTooltip = (child: object): boolean => eoNamesOf(child).includes("Desktop.Tooltip");
  const tooltip = [...widget.childrenIteratorNew()].find(isTooltip);
  return (tooltip as Efl.Text | undefined)?.text ?? "";
}

function statesOf(widget: Efl.Ui.Widget, isLeaf: boolean): Partial<Accessible> {
  const { disabled, focusAllow, focus, description } = widget;
  const hasFocusInside = Reflect.get(widget, "childFocus") as boolean;
  const focused = !(widget instanceof Efl.Ui.Win) && (focus || (isLeaf && hasFocusInside));
  return {
    disabled,
    focusable: focusAllow || focused,
    focused,
    description: description ?? undefined,
  };
}

/** Only one thing has the keyboard: an open menu's item, or else the innermost that claims it. */
function settleFocus(root: Accessible): void {
  const claimants = flattened([root]).filter(({ focused }) => focused);
  const winner = claimants.findLast(({ role }) => role.startsWith("menuitem")) ?? claimants.at(-1);
  for (const node of claimants) node.focused = node === winner;
}

export function accessibleTreeOf(window: Efl.Ui.Win): Accessible {
  const [root] = nodesOf(shownIn(window), "");
  settleFocus(root);
  return root;
}
