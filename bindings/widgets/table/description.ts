/** What a table is to a screen reader. */
import type { Description, Part } from "../../efl/accessibility/accessible";
import type { TableState, TableView } from "./table-view";

/** With `isInColumn` the keyboard is on one cell, and else on a whole row. */
export function describeTable(
  view: TableView,
  state: TableState,
  inView: number[],
  isInColumn: boolean,
): Description {
  const { columns, count, sort, cursor, selection } = state;
  const [header, body] = [view.header.geometry, view.body.geometry];
  const hasCursor = (row: number, column: number): boolean =>
    isInColumn && cursor?.row === row && cursor.column === column;
  const headers = columns.map(({ id, title }, column): Part => ({
    id: column,
    role: "columnheader",
    name: title,
    area: view.cellArea(header, column),
    focused: hasCursor(-1, column),
    attributes: sort?.column === id ? { sort: sort.descending ? "descending" : "ascending" } : {},
  }));
  const rowOf = (index: number): Part => {
    const area = { ...body, y: body.y + index * view.rowHeight - view.offset.y, h: view.rowHeight };
    const children = columns.map(({ id, title }, column): Part => {
      const { text, checked } = state.cellAt(index, id);
      return {
        id: column,
        role: "gridcell",
        checked,
        area: view.cellArea(area, column),
        name: text || (checked === undefined ? "" : title),
        description: title,
        focused: hasCursor(index, column),
      };
    });
    const words = children.map(({ name, checked }, column) =>
      [
        ...new Set([columns[column].title, name]),
        checked === undefined ? "" : checked ? "checked" : "not checked",
      ]
        .filter(Boolean)
        .join(" "),
    );
    return {
      id: index,
      role: "row",
      name: words.join(", "),
      area,
      children,
      selected: selection.has(index),
      focused: cursor?.row === index,
      attributes: { posinset: index + 1, setsize: count },
    };
  };
  const rows = inView.filter((index) => index < count).sort((a, b) => a - b);
  return {
    role: "grid",
    parts: [
      { id: "head", role: "row", name: "", area: header, children: headers },
      ...rows.map(rowOf),
    ],
    attributes: { rowcount: count, colcount: columns.length },
  };
}
