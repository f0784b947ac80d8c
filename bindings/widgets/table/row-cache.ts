/** Asks the program for the rows of a table, once for as long as each stays in view. */
import { checkObject } from "../../../lib/arguments";
import { reportUncaught } from "../../../lib/runtime/extend";
import { cellOf, type TableCell, type TableRow } from "./columns";

export class RowCache {
  #rows = new Map<number, TableRow>();
  #hasFailed = false;

  constructor(private readonly source: { row: ((index: number) => TableRow) | null }) {}

  /** The rows that have been asked for since the last frame began. */
  indices(): number[] {
    return [...this.#rows.keys()];
  }

  clear(): void {
    this.#rows.clear();
    this.#hasFailed = false;
  }

  /** Gives the rows of the last frame. Only those that `cellAt` takes from them are kept. */
  beginFrame(): ReadonlyMap<number, TableRow> {
    const former = this.#rows;
    this.#rows = new Map();
    return former;
  }

  cellAt(
    index: number,
    id: string,
    former?: ReadonlyMap<number, TableRow>,
  ): TableCell & { text: string } {
    try {
      const cells = this.#rows.get(index) ?? former?.get(index) ?? this.#ask(index);
      this.#rows.set(index, cells);
      return cellOf(cells, id, index);
    } catch (error) {
      // One mistake in the function is not reported for each cell.
      if (!this.#hasFailed) reportUncaught(error);
      this.#hasFailed = true;
      return { text: "" };
    }
  }

  #ask(index: number): TableRow {
    const { row } = this.source;
    if (!row) return {};
    return checkObject("DataTable.row", `the result for row ${index}`, row(index)) as TableRow;
  }
}
