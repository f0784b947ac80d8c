/** What the widgets that are written in C are to a screen reader. Importing it does not load them. */
import type { Desktop } from "#generated/widgets";
import { addon, array, bool, int32, nativeMethod, record, text } from "../../../lib/runtime/extend";
import type { Describers, Description, Item, Part } from "../../efl/accessibility/accessible";
import { hexOf } from "../../efl/appearance/look";

/** What ../list/rows-in-view.cc exports, and documents. */
const native = addon as typeof addon & { rowsInView: () => void };

// Desktop_Arrow
const COLLAPSED = 2;
const EXPANDED = 3;

const rowsInView = nativeMethod(native.rowsInView, {
  result: array(
    record({
      index: int32,
      count: int32,
      y: int32,
      h: int32,
      depth: int32,
      arrow: int32,
      selected: bool,
      isCursor: bool,
      text,
      detail: text,
    }),
  ),
});

function rowsOf(widget: Desktop.List | Desktop.Tree, role: "option" | "treeitem"): Part[] {
  const { x, w } = widget.geometry;
  return rowsInView(widget, "rows").map((row) => ({
    id: row.index,
    role,
    area: { x, y: row.y, w, h: row.h },
    selected: row.selected,
    name: [row.text, row.detail].filter(Boolean).join(", "),
    focused: row.isCursor && widget.focus,
    expanded: row.arrow === EXPANDED || (row.arrow === COLLAPSED ? false : undefined),
    attributes: {
      posinset: row.index + 1,
      setsize: row.count,
      ...(role === "treeitem" && { level: row.depth + 1 }),
    },
  }));
}

/** An item of a menu or toolbar tells more through its command. */
export function withCommand(item: Item): Part {
  const command = item.command as (Desktop.MenuItem & Desktop.ToolbarItem) | null;
  const children = item.children.map(withCommand);
  if (!command || command.deleted) return { ...item, children };
  const { text: name, tooltip, checkable, checked, shortcut } = command;
  return {
    ...item,
    children,
    name: name || tooltip || "",
    description: name ? tooltip! : undefined,
    ...(checkable && { role: "menuitemcheckbox", checked }),
    ...(shortcut && { attributes: { keyshortcuts: shortcut } }),
  };
}

export const describers: Describers = {
  "Desktop.Label": (label: Desktop.Label) => ({ role: "text", name: label.text ?? "" }),
  "Desktop.Color_Picker": ({ value }: Desktop.ColorPicker) => ({
    role: "group",
    text: { content: hexOf(value) },
    placeholder: "Colour",
  }),
  "Desktop.Combo_Box": ({ items, selectedIndex, placeholder }: Desktop.ComboBox) => ({
    role: "combobox",
    text: { content: items[selectedIndex] ?? "" },
    placeholder: placeholder ?? "",
  }),
  "Desktop.List": (list: Desktop.List): Description => ({
    role: "listbox",
    multiple: list.multiple,
    parts: rowsOf(list, "option"),
  }),
  "Desktop.Tree": (tree: Desktop.Tree) => ({ role: "tree", parts: rowsOf(tree, "treeitem") }),
  "Desktop.Menu_Bar": (bar: Desktop.MenuBar, { texts }) => {
    const menus = bar.items.filter(({ separator }) => !separator);
    const parts = texts.map(({ text: name, area }, id): Part => ({
      id,
      role: "menuitem",
      name,
      area,
      disabled: menus[id]?.disabled,
    }));
    return { role: "menubar", parts };
  },
  "Desktop.Toolbar": (_, inside) => ({
    role: "toolbar",
    parts: inside
      .items()
      .filter(({ command }) => command && !(command as Desktop.Command).separator)
      .map((item) => ({ ...item, role: "button", selected: undefined, focused: false })),
  }),
};
