/** AT-SPI's numbers for roles and states. */
import type { Accessible, Role } from "../../efl/accessibility/accessible";

const ROLES: Record<Role, [number, string]> = {
  alert: [101, "notification"],
  button: [43, "push button"],
  checkbox: [7, "check box"],
  columnheader: [57, "table column header"],
  combobox: [11, "combo box"],
  dialog: [16, "dialog"],
  grid: [55, "table"],
  gridcell: [56, "table cell"],
  group: [39, "panel"],
  heading: [83, "heading"],
  img: [27, "image"],
  link: [88, "link"],
  listbox: [98, "list box"],
  menu: [33, "menu"],
  menubar: [34, "menu bar"],
  menuitem: [35, "menu item"],
  menuitemcheckbox: [8, "check menu item"],
  option: [32, "list item"],
  progressbar: [42, "progress bar"],
  radio: [44, "radio button"],
  row: [90, "table row"],
  slider: [51, "slider"],
  spinbutton: [52, "spin button"],
  status: [54, "status bar"],
  tab: [37, "page tab"],
  tablist: [38, "page tab list"],
  text: [29, "label"],
  textbox: [79, "entry"],
  toolbar: [63, "tool bar"],
  tree: [65, "tree"],
  treeitem: [91, "tree item"],
  window: [23, "frame"],
};

export const APPLICATION_ROLE: [number, string] = [75, "application"];

export const roleOf = ({ role, text }: Accessible): [number, string] =>
  text?.password ? [40, "password text"] : ROLES[role];

/** By the name that an event gives the state: its bit, and whether a node is in it. */
export const STATES: Record<string, [bit: number, holds: (node: Accessible) => unknown]> = {
  active: [1, ({ role, focused }) => role === "window" && focused],
  checked: [4, ({ checked }) => checked],
  editable: [7, ({ text }) => text?.editable],
  enabled: [8, ({ disabled }) => !disabled],
  expandable: [9, ({ expanded }) => expanded !== undefined],
  expanded: [10, ({ expanded }) => expanded],
  focusable: [11, ({ focusable, selected }) => focusable || selected !== undefined],
  focused: [12, ({ role, focused }) => role !== "window" && focused],
  modal: [16, ({ role }) => role === "dialog"],
  "multi-line": [17, ({ text }) => text?.multiline],
  multiselectable: [18, ({ multiple }) => multiple],
  selectable: [22, ({ selected }) => selected !== undefined],
  selected: [23, ({ selected }) => selected],
  sensitive: [24, ({ disabled }) => !disabled],
  showing: [25, () => true],
  "single-line": [26, ({ role, text }) => role === "textbox" && !text?.multiline],
  visible: [30, () => true],
  "invalid-entry": [36, ({ invalid }) => invalid],
  checkable: [41, ({ checked }) => checked !== undefined],
};

/** As two words of 32 bits. */
export function stateSetOf(node: Accessible): number[] {
  const words = [0, 0];
  for (const [bit, holds] of Object.values(STATES))
    if (holds(node)) words[bit >> 5] += 2 ** (bit & 31);
  return words;
}
