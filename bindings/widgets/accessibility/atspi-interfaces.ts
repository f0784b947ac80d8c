/** AT-SPI's D-Bus interfaces, answered from a snapshot. */
import { Efl, type Eina } from "#generated/efl";
import { finishQuietly, stateOf } from "../../../lib/runtime/extend";
import { contains, middleOf, type Accessible } from "../../efl/accessibility/accessible";
import { native } from "../../efl/accessibility/overrides";
import { nameOfApp } from "../../efl/session/app-id";
import {
  fixed,
  later,
  type Interface,
  type Interfaces,
  type Member,
} from "../../efl/session/service";
import { APPLICATION_ROLE, roleOf, stateSetOf } from "./atspi-names";
import { hasText, readingOf, unitAt, type Unit } from "./atspi-text";
import { PATH_PREFIX, ROOT_KEY, type Snapshot } from "./snapshot";

export type Reference = [busName: string, path: string];

export interface Context {
  snapshot: Snapshot;
  busName: string;
  desktop: Reference;
}

const ON_SCREEN = 0;
const CLICKABLE =
  /button|checkbox|radio|combobox|menuitem|tab$|link|option|treeitem|row|header|cell/;
// By AtspiTextGranularity and by AtspiTextBoundaryType. A sentence or paragraph is taken as a line.
const GRANULARITIES: Unit[] = ["character", "word"];
const BOUNDARIES: Unit[] = ["character", "word", "word"];

export const referenceTo = ({ busName }: Context, key: string | undefined): Reference =>
  key ? [busName, PATH_PREFIX + key] : ["", "/org/a11y/atspi/null"];

function accessible(context: Context, node: Accessible | undefined): Interface {
  const { snapshot } = context;
  const children = node?.children ?? snapshot.windows;
  const [role, roleName] = node ? roleOf(node) : APPLICATION_ROLE;
  const parent = node && referenceTo(context, snapshot.parentOf(node)?.key ?? ROOT_KEY);
  const attributes = Object.entries({ toolkit: "node-efl", ...node?.attributes });
  return {
    properties: {
      Name: fixed("s", node?.name ?? nameOfApp()),
      Description: fixed("s", node?.description ?? ""),
      Parent: fixed("(so)", parent ?? context.desktop),
      ChildCount: fixed("i", children.length),
      Locale: fixed("s", process.env.LANG ?? "C"),
      AccessibleId: ["s", () => [(node?.isPart === false && node.object.name) || ""]],
    },
    methods: {
      GetChildAtIndex: ["(so)", (index: number) => [referenceTo(context, children[index]?.key)]],
      GetChildren: ["a(so)", () => [children.map(({ key }) => referenceTo(context, key))]],
      GetIndexInParent: fixed("i", node ? snapshot.indexOf(node) : -1),
      GetRelationSet: fixed("a(ua(so))", []),
      GetRole: fixed("u", role),
      GetRoleName: fixed("s", roleName),
      GetLocalizedRoleName: fixed("s", roleName),
      GetState: fixed("au", node ? stateSetOf(node) : [0, 0]),
      GetAttributes: fixed("a{ss}", Object.fromEntries(attributes.map(([k, v]) => [k, `${v}`]))),
      GetApplication: fixed("(so)", referenceTo(context, ROOT_KEY)),
    },
  };
}

function component(context: Context, node: Accessible): Interface {
  const window = context.snapshot.windowOf(node);
  const areaOf = ({ area }: Accessible, coordinates: number): Eina.Rect => {
    const { x, y } = coordinates === ON_SCREEN ? window.position : { x: 0, y: 0 };
    return { ...area, x: area.x + x, y: area.y + y };
  };
  const extents = (coordinates: number): number[] => {
    const { x, y, w, h } = areaOf(node, coordinates);
    return [x, y, w, h];
  };
  const childAt = (x: number, y: number, coordinates: number): Accessible | undefined =>
    node.children.findLast((child) => contains(areaOf(child, coordinates), { x, y }));
  const { object, focusable = false } = node;
  const grabFocus = (): unknown =>
    object instanceof Efl.Ui.Widget && !object.deleted && object.grabFocus();
  return {
    methods: {
      GetExtents: ["(iiii)", (coordinates: number) => [extents(coordinates)]],
      GetPosition: ["ii", (coordinates: number) => extents(coordinates).slice(0, 2)],
      GetSize: fixed("ii", node.area.w, node.area.h),
      Contains: ["b", (x: number, y: number, c: number) => [contains(areaOf(node, c), { x, y })]],
      GetAccessibleAtPoint: [
        "(so)",
        (x: number, y: number, c: number) => [referenceTo(context, childAt(x, y, c)?.key)],
      ],
      GrabFocus: later(grabFocus, fixed("b", focusable)),
    },
  };
}

function action({ snapshot }: Context, node: Accessible): Interface {
  const shortcut = String(node.attributes?.keyshortcuts ?? "");
  const click = (): void => {
    const { x, y } = middleOf(node.area);
    native.clickAt(stateOf(snapshot.windowOf(node))!.handle, x, y);
    finishQuietly();
  };
  return {
    properties: { NActions: fixed("i", 1) },
    methods: {
      GetName: fixed("s", "click"),
      GetLocalizedName: fixed("s", "click"),
      GetDescription: fixed("s", ""),
      GetKeyBinding: fixed("s", shortcut && `;;${shortcut}`),
      GetActions: fixed("a(sss)", [["click", "", shortcut]]),
      DoAction: later(click, fixed("b", !node.disabled)),
    },
  };
}

function text(node: Accessible): Interface {
  const { characters, start, caret } = readingOf(node);
  const { x, y, w, h } = node.area;
  const between = (from: number, to: number): string[] => [
    characters.slice(Math.max(0, from), to < 0 ? undefined : to).join(""),
  ];
  const byUnit = (units: Unit[]): Member => [
    "sii",
    (offset: number, kind: number) => unitAt(node, offset, units[kind] ?? "line"),
  ];
  return {
    properties: { CharacterCount: fixed("i", characters.length), CaretOffset: fixed("i", caret) },
    methods: {
      GetText: ["s", between],
      GetStringAtOffset: byUnit(GRANULARITIES),
      GetTextAtOffset: byUnit(BOUNDARIES),
      GetCharacterAtOffset: ["i", (offset: number) => [characters[offset]?.codePointAt(0) ?? 0]],
      GetNSelections: fixed("i", Number(start !== caret)),
      GetSelection: fixed("ii", start, caret),
      GetAttributeRun: fixed("a{ss}ii", {}, 0, characters.length),
      GetAttributes: fixed("a{ss}ii", {}, 0, characters.length),
      GetDefaultAttributes: fixed("a{ss}", {}),
      GetCharacterExtents: fixed("iiii", x, y, w, h),
      GetRangeExtents: fixed("iiii", x, y, w, h),
    },
  };
}

function value({ now, min, max }: NonNullable<Accessible["value"]>): Interface {
  return {
    properties: {
      CurrentValue: fixed("d", now),
      MinimumIncrement: fixed("d", 0),
      MinimumValue: fixed("d", min),
      MaximumValue: fixed("d", max),
    },
  };
}

/** Its first child is the row of headers, and the others are the rows in view. */
function table(context: Context, { children, attributes = {} }: Accessible): Interface {
  const [headers, ...rows] = children;
  const cell = (row: Accessible | undefined, column: number): Reference[] => [
    referenceTo(context, row?.children[column]?.key),
  ];
  const rowAt = (index: number) => rows.find((row) => row.attributes?.posinset === index + 1);
  return {
    properties: {
      NRows: fixed("i", attributes.rowcount),
      NColumns: fixed("i", attributes.colcount),
    },
    methods: {
      GetAccessibleAt: ["(so)", (row: number, column: number) => cell(rowAt(row), column)],
      GetColumnHeader: ["(so)", (column: number) => cell(headers, column)],
    },
  };
}

/** The interfaces of a node, or without one those of the application. */
export function interfacesOf(context: Context, node: Accessible | undefined): Interfaces {
  const all: Interfaces = { Accessible: accessible(context, node) };
  if (node) all.Component = component(context, node);
  else {
    const properties = { ToolkitName: fixed("s", "node-efl"), AtspiVersion: fixed("s", "2.1") };
    all.Application = { properties: { ...properties, Version: fixed("s", ""), Id: fixed("i", 0) } };
  }
  if (node && CLICKABLE.test(node.role)) all.Action = action(context, node);
  if (node && hasText(node)) all.Text = text(node);
  if (node?.value) all.Value = value(node.value);
  if (node?.role === "grid" && node.attributes) all.Table = table(context, node);
  const names = Object.keys(all).map((name) => `org.a11y.atspi.${name}`);
  all.Accessible.methods!.GetInterfaces = fixed("as", names);
  return Object.fromEntries(Object.values(all).map((each, index) => [names[index], each]));
}
