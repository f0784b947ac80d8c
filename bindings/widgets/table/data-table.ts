import type { Efl, Eina } from "#generated/efl";
import { checkBoolean, checkInteger } from "../../../lib/arguments";
import { subscribeInternally, type Composition } from "../../../lib/runtime/extend";
import { DESCRIBE, type Description } from "../../efl/accessibility/accessible";
import { clamp } from "../support/clamp";
import { Composite } from "../support/composite";
import { onKeys, onPress, onSwipe, onWheel } from "../support/input";
import { SHORT_LENGTH, type Measure } from "../support/measures";
import {
  assignOwn,
  caller,
  checkArray,
  checkFunction,
  inherited,
  read,
} from "../support/properties";
import type { Optional } from "../support/properties";
import { ColumnInput } from "./column-input";
import { checkColumns, checkSort } from "./columns";
import type { TableColumn, TableRow, TableSort } from "./columns";
import { describeTable } from "./description";
import { TableModel } from "./model";
import { RowCache } from "./row-cache";
import { RowInput } from "./row-input";
import { Selection } from "./selection";
import { TableView, type TableState } from "./table-view";

/** The events of a {@link DataTable}. They report what the user did. */
export interface DataTableEvents {
  "selection,changed": void;
  /** A double click or Enter on this row. */
  activated: number;
  /** `sort` has changed. The program orders its rows, and the table then asks for them again. */
  "sort,changed": TableSort;
  /** A check box was clicked. It changes when `row` gives the new value. */
  toggled: { index: number; column: string; checked: boolean };
  /** A column has another width, in pixels at a scale of 1. */
  "column,resized": { column: string; width: number };
}

/** @inline */
interface Own {
  columns: readonly TableColumn[];
  row: ((index: number) => TableRow) | null;
  count: number;
  multiple: boolean;
  sort: TableSort | null;
}

/** What the constructor of a {@link DataTable} can set. */
export interface DataTableProperties extends Efl.Ui.Widget.Properties<string>, Optional<Own> {
  selectedIndex?: number | undefined;
  selectedIndices?: readonly number[] | undefined;
}

const DEFAULTS = {
  columns: Object.freeze([]),
  row: null,
  count: 0,
  multiple: false,
  sort: null,
  selectedIndex: -1,
  selectedIndices: [],
};
const MOST_ROWS = 2 ** 31 - 1;
const ROWS_IN_A_NOTCH = 3;
const SELECTION = ["selection,changed"];

/** A table that asks only for the rows in view, so that its length costs no time or memory. */
export class DataTable<Events = unknown> extends Composite<DataTableEvents & Events> {
  static override events = [
    "selection,changed",
    "activated",
    "sort,changed",
    "toggled",
    "column,resized",
  ];
  /** @internal */
  static composition: Composition = {
    initial: { ...DEFAULTS },
    controlled: { selectedIndex: SELECTION, selectedIndices: SELECTION, sort: ["sort,changed"] },
    urgent: ["activated", "toggled"],
    late: ["selectedIndex", "selectedIndices"],
  };

  readonly #model = new TableModel();
  readonly #view = new TableView(this);
  readonly #rows = new RowCache(this.#model);
  readonly #rowInput = new RowInput(this as DataTable, this.#model, this.#view, this.#rows);
  readonly #columnInput = new ColumnInput(this as DataTable, this.#model, this.#view);
  #showsCursor = false;
  /** The last key has chosen a column, and not a row. */
  #isInColumn = false;

  constructor(parent: Efl.Ui.Widget, properties: DataTableProperties = {}) {
    super(parent, inherited(new.target, properties, DEFAULTS));
    this.focusAllow = properties.focusAllow ?? true;
    const { body } = this.#view;
    this.#columnInput.listenToHeader();
    onPress(body, (pointer) => {
      if (this.disabled) return;
      this.#showsCursor = false;
      this.#rowInput.press(pointer);
    });
    subscribeInternally(this, "focus,changed", () => this.groupChange());
    const notch = (): number => ROWS_IN_A_NOTCH * this.#view.rowHeight;
    onWheel(this, ({ x, y }) => this.#view.scrollBy({ x: x * notch(), y: y * notch() }));
    onSwipe(body, (by) => this.#view.scrollBy(by));
    onKeys(this, (combination) => this.#onKey(combination));
    assignOwn(this, properties, DEFAULTS);
  }

  /** The columns. One keeps the width that the user gave it until its own `width` changes. */
  get columns(): readonly TableColumn[] {
    return read(this, "columns", this.#model.columns);
  }

  set columns(value: readonly TableColumn[]) {
    const columns = checkColumns(caller(this, "columns"), value);
    for (const { id, width } of this.#model.columns) {
      if (!columns.some((next) => next.id === id && next.width === width))
        this.#model.widths.delete(id);
    }
    this.#model.columns = columns;
    this.#model.cursor.column = clamp(this.#model.cursor.column, 0, columns.length - 1);
    this.refresh();
  }

  /** The number of rows. Assigning it also does what {@link DataTable.refresh} does. */
  get count(): number {
    return read(this, "count", this.#model.count);
  }

  set count(value: number) {
    const count = checkInteger(caller(this, "count"), "value", value, [0, MOST_ROWS]);
    this.#model.count = count;
    this.#model.selection = this.#model.selection.with(count, Infinity, false);
    this.#model.cursor.row = Math.min(this.#model.cursor.row, count - 1);
    this.#model.anchor = clamp(this.#model.anchor, 0, count - 1);
    this.refresh();
  }

  /** The function that gives the cells of a row. It is called while a frame is laid out. */
  get row(): ((index: number) => TableRow) | null {
    return read(this, "row", this.#model.row);
  }

  set row(value: ((index: number) => TableRow) | null) {
    this.#model.row = checkFunction(caller(this, "row"), value);
    this.refresh();
  }

  /** The column that shows an arrow. The table orders nothing itself. */
  get sort(): TableSort | null {
    return read(this, "sort", this.#model.sort);
  }

  set sort(value: TableSort | null) {
    this.#model.sort = checkSort(caller(this, "sort"), value);
    this.refresh();
  }

  /** Whether the user can select several rows, with Ctrl, Shift and Ctrl+A. */
  get multiple(): boolean {
    return read(this, "multiple", this.#model.multiple);
  }

  set multiple(value: boolean) {
    this.#model.multiple = checkBoolean(caller(this, "multiple"), "value", value);
    if (!value) this.selectedIndex = this.#model.selection.first;
  }

  /** The first selected row, or -1. Assigning it selects that row alone. */
  get selectedIndex(): number {
    return read(this, "selectedIndex", this.#model.selection.first);
  }

  set selectedIndex(value: number) {
    const index = checkInteger(caller(this, "selectedIndex"), "value", value, [-1, Infinity]);
    this.selectedIndices = index < 0 ? [] : [index];
  }

  /** All selected rows, in ascending order. Rows that do not exist are left out. */
  get selectedIndices(): number[] {
    return read(this, "selectedIndices", this.#model.selection).indices();
  }

  set selectedIndices(value: readonly number[]) {
    const who = caller(this, "selectedIndices");
    const indices = checkArray(who, "value", value)
      .map((index) => checkInteger(who, "an index", index, [0, Infinity]))
      .filter((index) => index < this.#model.count);
    this.#model.selection = Selection.of(this.#model.multiple ? indices : indices.slice(0, 1));
    if (!this.#model.selection.has(this.#model.cursor.row))
      this.#model.cursor.row = this.#model.selection.first;
    this.#model.anchor = Math.max(0, this.#model.cursor.row);
    this.groupChange();
  }

  /** Asks again for the rows in view. Call it when the data behind them has changed. */
  refresh(): void {
    read(this, "refresh", this.#rows).clear();
    this.groupChange();
  }

  /** Scrolls just far enough to bring a row into view. One past the end means the last. */
  scrollTo(index: number): void {
    const given = checkInteger(caller(this, "scrollTo"), "index", index, [0, Infinity]);
    const top = clamp(given, 0, this.#model.count - 1) * this.#view.rowHeight;
    this.#view.reveal("y", top, top + this.#view.rowHeight);
  }

  /** @internal */
  [DESCRIBE](): Description {
    const cursor = this.focus ? this.#model.cursor : null;
    const described = describeTable(
      this.#view,
      this.#state(cursor),
      this.#rows.indices(),
      this.#isInColumn,
    );
    return { ...described, multiple: this.#model.multiple };
  }

  /** @internal */
  restyle(): void {
    this.#view.forgetTexts();
    this.groupChange();
  }

  /** @internal */
  measure(): Measure {
    const { rowHeight } = this.#view;
    const natural = this.#model.columns.reduce((sum, { width = SHORT_LENGTH }) => sum + width, 0);
    return {
      widths: () => ({
        least: this.scaled(SHORT_LENGTH),
        natural: this.scaled(Math.max(SHORT_LENGTH, natural)),
      }),
      heights: () => ({ least: 2 * rowHeight, natural: 9 * rowHeight }),
    };
  }

  /** @internal */
  layOut(area: Eina.Rect): void {
    const cursor = this.#showsCursor && this.focus ? this.#model.cursor : null;
    this.#view.draw(area, this.#state(cursor, this.#rows.beginFrame()));
  }

  #state(cursor: TableState["cursor"], former?: ReadonlyMap<number, TableRow>): TableState {
    return { ...this.#model, cursor, cellAt: (index, id) => this.#rows.cellAt(index, id, former) };
  }

  #onKey(combination: string): boolean {
    const wasShown = this.#showsCursor;
    this.#showsCursor = true;
    this.groupChange();
    const isForRow = this.#rowInput.onKey(combination);
    const isUsed = isForRow || this.#columnInput.onKey(combination);
    if (isUsed) this.#isInColumn = !isForRow;
    if (!isUsed) this.#showsCursor = wasShown;
    return isUsed;
  }
}
