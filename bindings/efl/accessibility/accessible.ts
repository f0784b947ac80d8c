/** What a screen reader, and the testing kit's `ByRole`, are told of a window. */
import type { Efl, Eina } from "#generated/efl";

/** Each role by its name in ARIA, and the roles of `Efl.Access.Role` that stand for it. */
export const EFL_ROLES = {
  alert: ["alert"],
  button: ["push button", "toggle button"],
  checkbox: ["check box"],
  columnheader: ["column header", "table column header"],
  combobox: ["combo box"],
  dialog: ["dialog"],
  grid: ["table"],
  gridcell: ["table cell"],
  group: ["frame", "grouping", "calendar", "date editor", "color chooser", "file chooser", "form"],
  heading: ["heading"],
  img: ["chart", "canvas", "drawing area"],
  link: ["link"],
  listbox: ["list", "list box", "tree table"],
  menu: ["popup menu"],
  menubar: ["menu bar"],
  menuitem: ["menu", "menu item"],
  menuitemcheckbox: ["check menu item"],
  option: ["list item"],
  progressbar: ["progress bar"],
  radio: ["radio button"],
  row: ["table row"],
  slider: ["slider"],
  spinbutton: ["spin button"],
  status: ["status bar", "notification"],
  tab: ["page tab"],
  tablist: ["page tab list"],
  text: ["label", "paragraph"],
  textbox: ["entry", "text", "password text"],
  toolbar: ["tool bar"],
  tree: ["tree"],
  treeitem: ["tree item"],
  window: ["window"],
} as const;

/** A role as ARIA names it. `"text"` is what can only be read, and `"window"` a whole window. */
export type Role =
  | ("alert" | "dialog" | "group" | "heading" | "img" | "link" | "status" | "text" | "window")
  | ("button" | "checkbox" | "combobox" | "radio" | "textbox")
  | ("progressbar" | "slider" | "spinbutton")
  | ("grid" | "row" | "columnheader" | "gridcell" | "listbox" | "option" | "tree" | "treeitem")
  | ("menubar" | "menu" | "menuitem" | "menuitemcheckbox" | "toolbar" | "tablist" | "tab");

export interface Traits {
  role: Role;
  name: string;
  description?: string | undefined;
  /** In the canvas's coordinates. */
  area: Eina.Rect;
  disabled?: boolean;
  focusable?: boolean;
  focused?: boolean;
  /** Each of these three is undefined for what cannot be so. */
  checked?: boolean | undefined;
  selected?: boolean | undefined;
  expanded?: boolean | undefined;
  invalid?: boolean;
  multiple?: boolean;
  value?: { now: number; min: number; max: number };
  text?: AccessibleText;
  /** Further facts, by AT-SPI's names: `posinset`, `setsize`, `level`, `keyshortcuts` and so on. */
  attributes?: Record<string, string | number>;
}

export interface AccessibleText {
  content: string;
  /** JavaScript's offsets. The cursor is at the end. */
  selection?: { start: number; end: number };
  editable?: boolean;
  multiline?: boolean;
  password?: boolean;
}

/** Something that a widget draws without a widget of its own, such as a row. */
export interface Part extends Traits {
  /** Names it within its widget, for as long as it stands for the same thing. */
  id: string | number;
  children?: Part[] | undefined;
}

export interface Accessible extends Traits {
  /** Unique in the process, and of letters, digits and underscores. */
  key: string;
  /** The object itself, or the widget that draws the part. */
  object: Efl.Canvas.Object;
  isPart: boolean;
  children: Accessible[];
}

export interface Description extends Partial<Traits> {
  /** They take the place of whatever lies inside the widget. */
  parts?: Part[];
  /** The name of a field that has no label before it. */
  placeholder?: string;
  /** Names a control inside it that has no name. */
  nameOf?(control: Accessible): string;
}

/** What is drawn inside a widget. */
export interface Inside {
  texts: { text: string; area: Eina.Rect }[];
  /** The items of the legacy widgets among it. */
  items(): Item[];
}

export interface Item extends Part {
  /** What `node-efl/widgets` shows in it. */
  command: Efl.Object | null;
  children: Item[];
}

/** By the class's name in its .eo file. A class gets the entries of all its ancestors. */
export type Describers = Readonly<Record<string, (object: never, inside: Inside) => Description>>;

/** The method by which a widget in TypeScript gives its {@link Description}. */
export const DESCRIBE = Symbol("describe");

export const flattened = (nodes: Accessible[]): Accessible[] =>
  nodes.flatMap((node) => [node, ...flattened(node.children)]);

export const middleOf = ({ x, y, w, h }: Eina.Rect): Eina.Position2D => ({
  x: x + (w >> 1),
  y: y + (h >> 1),
});

export const contains = (area: Eina.Rect, { x, y }: Eina.Position2D): boolean =>
  x >= area.x && x < area.x + area.w && y >= area.y && y < area.y + area.h;

export function roleOfEfl(name: string): Role | undefined {
  const roles: Record<Role, readonly string[]> = EFL_ROLES;
  return (Object.keys(roles) as Role[]).find((role) => roles[role].includes(name));
}
