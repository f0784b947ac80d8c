/** The clicks and keys that select, activate and tick the rows of a table. */
import type { Efl } from "#generated/efl";
import { clamp } from "../support/clamp";
import { LEFT_BUTTON, modifiersOf, RIGHT_BUTTON } from "../support/input";
import type { TableColumn } from "./columns";
import type { DataTable } from "./data-table";
import type { TableModel } from "./model";
import type { RowCache } from "./row-cache";
import { Selection } from "./selection";
import type { TableView } from "./table-view";

export class RowInput {
  constructor(
    private readonly table: DataTable,
    private readonly model: TableModel,
    private readonly view: TableView,
    private readonly rows: RowCache,
  ) {}

  press(pointer: Efl.Input.Pointer): void {
    const { position, button } = pointer;
    const row = this.view.rowAt(position);
    this.table.grabFocus();
    if (this.table.deleted || row < 0 || row >= this.model.count) return;
    const column = this.view.columnAt(position);
    if (column >= 0) this.model.cursor.column = column;
    if (button === RIGHT_BUTTON && !this.model.selection.has(row)) this.#choose(row, {});
    if (button !== LEFT_BUTTON) return;
    if (this.view.isOnCheckBox(position)) this.#toggle(row, [this.model.columns[column]]);
    else if (pointer.doubleClick && this.model.cursor.row === row)
      this.table.emit("activated", row);
    else this.#choose(row, modifiersOf(pointer));
  }

  /** Gives whether it has used the key. */
  onKey(combination: string): boolean {
    const { count, multiple, columns } = this.model;
    const { row, column } = this.model.cursor;
    const [, ctrl, shift, key] = /^(Ctrl\+)?(Shift\+)?(.*)$/.exec(combination)!;
    const page = Math.max(1, Math.floor(this.table.size.h / this.view.rowHeight) - 1);
    const steps = { Up: -1, Down: 1, PageUp: -page, PageDown: page, Home: -count, End: count + 1 };
    if (count === 0) return false;
    if (Object.hasOwn(steps, key)) {
      const next = clamp(row + steps[key as keyof typeof steps], 0, count - 1);
      // Ctrl and an arrow leave the selection as it is, so that Ctrl+Space can add to it.
      if (ctrl && !shift && multiple && (key === "Up" || key === "Down"))
        this.table.scrollTo((this.model.cursor.row = next));
      else this.#choose(next, { shift: Boolean(shift) });
    } else if (combination === "Ctrl+A" && multiple)
      this.#select(new Selection().with(0, count, true));
    else if (row < 0) return false;
    else if (key === "Enter") this.table.emit("activated", row);
    else if (key !== "Space") return false;
    else if (ctrl || !this.#toggle(row, [...columns.slice(column, column + 1), ...columns])) {
      this.#choose(row, { ctrl: Boolean(ctrl) });
    }
    return true;
  }

  #select(next: Selection): void {
    const isSame = next.equals(this.model.selection);
    this.model.selection = next;
    this.table.groupChange();
    if (!isSame) this.table.emit("selection,changed");
  }

  /** What a click or a key does to the selection, with these keys held. */
  #choose(row: number, { ctrl = false, shift = false }): void {
    const { multiple } = this.model;
    const kept = multiple && ctrl ? this.model.selection : new Selection();
    if (!(multiple && shift)) this.model.anchor = row;
    this.model.cursor.row = row;
    this.table.scrollTo(row);
    const isTakenOut = ctrl && !shift && this.model.selection.has(row);
    this.#select(
      kept.with(
        Math.min(this.model.anchor, row),
        Math.max(this.model.anchor, row) + 1,
        !isTakenOut,
      ),
    );
  }

  #toggle(index: number, candidates: readonly TableColumn[]): boolean {
    const column = candidates.find(
      ({ id }) => this.rows.cellAt(index, id).checked !== undefined,
    )?.id;
    if (column === undefined) return false;
    this.table.emit("toggled", {
      index,
      column,
      checked: !this.rows.cellAt(index, column).checked,
    });
    if (!this.table.deleted) this.table.refresh();
    return true;
  }
}
