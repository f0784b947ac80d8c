/** What the program and the user have made of a table. */
import type { TableColumn, TableRow, TableSort } from "./columns";
import { Selection } from "./selection";

export class TableModel {
  columns: readonly TableColumn[] = Object.freeze([]);
  row: ((index: number) => TableRow) | null = null;
  count = 0;
  multiple = false;
  sort: TableSort | null = null;
  selection = new Selection();
  /** The widths that the user has chosen, by the column's id. */
  readonly widths = new Map<string, number>();
  /** Where the keyboard is. */
  readonly cursor = { row: -1, column: 0 };
  /** The row from which Shift selects. */
  anchor = 0;
}
