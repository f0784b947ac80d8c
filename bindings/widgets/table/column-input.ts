/** The clicks, drags and keys that sort and resize the columns of a table. */
import type { Efl } from "#generated/efl";
import { subscribeInternally } from "../../../lib/runtime/extend";
import { clamp } from "../support/clamp";
import { LEFT_BUTTON, onDrag, showPointer } from "../support/input";
import { NARROWEST_COLUMN, WIDEST_COLUMN, type TableColumn } from "./columns";
import type { DataTable } from "./data-table";
import type { TableModel } from "./model";
import type { TableView } from "./table-view";

const RESIZE_STEP = 16;

export class ColumnInput {
  constructor(
    private readonly table: DataTable,
    private readonly model: TableModel,
    private readonly view: TableView,
  ) {}

  listenToHeader(): void {
    const { view } = this;
    const { header } = view;
    let pressed = -1;
    onDrag(header, ({ position }) => {
      const edge = this.table.disabled ? -1 : view.edgeAt(position);
      pressed = edge < 0 && !this.table.disabled ? view.columnAt(position) : -1;
      if (edge < 0) return undefined;
      const width = view.edges[edge + 1] - view.edges[edge];
      return ({ x }) => this.#resize(edge, width + x - position.x);
    });
    subscribeInternally(header, "pointer,up", ({ position, button }: Efl.Input.Pointer) => {
      const column = this.model.columns[pressed];
      if (button !== LEFT_BUTTON || !column || view.columnAt(position) !== pressed) return;
      this.#sortBy(column, this.model.sort?.column === column.id && !this.model.sort.descending);
    });
    subscribeInternally(header, "pointer,move", ({ position }: Efl.Input.Pointer) =>
      showPointer(this.table, view.edgeAt(position) < 0 ? null : "sb_h_double_arrow"),
    );
    subscribeInternally(
      header,
      "pointer,out",
      () => this.table.deleted || showPointer(this.table, null),
    );
  }

  /** Gives whether it has used the key. */
  onKey(combination: string): boolean {
    const { columns } = this.model;
    const { edges } = this.view;
    const { column } = this.model.cursor;
    if (columns.length === 0 || edges.length !== columns.length + 1) return false;
    const step = combination.endsWith("Left") ? -1 : 1;
    if (/^(Left|Right)$/.test(combination)) {
      const next = (this.model.cursor.column = clamp(column + step, 0, columns.length - 1));
      this.view.reveal("x", edges[next], edges[next + 1]);
    } else if (/^Shift\+(Left|Right)$/.test(combination)) {
      this.#resize(
        column,
        edges[column + 1] - edges[column] + step * this.table.scaled(RESIZE_STEP),
      );
    } else if (/^Alt\+(Up|Down)$/.test(combination)) {
      this.#sortBy(columns[column], combination.endsWith("Down"));
    } else return false;
    return true;
  }

  #sortBy({ id, sortable }: TableColumn, descending: boolean): void {
    if (!sortable) return;
    this.table.sort = { column: id, descending };
    this.table.emit("sort,changed", this.table.sort);
  }

  #resize(index: number, pixels: number): void {
    const { columns } = this.model;
    const { edges } = this.view;
    if (this.table.deleted || index >= columns.length) return;
    const unscaled = (length: number): number =>
      Math.round((length * 1000) / this.table.scaled(1000));
    // The columns before it would share out the change, and its edge would leave the pointer.
    for (let at = 0; at < index; at++)
      this.model.widths.set(columns[at].id, unscaled(edges[at + 1] - edges[at]));
    const [column, width] = [
      columns[index].id,
      clamp(unscaled(pixels), NARROWEST_COLUMN, WIDEST_COLUMN),
    ];
    this.model.widths.set(column, width);
    this.table.groupChange();
    this.table.emit("column,resized", { column, width });
  }
}
