import type { Efl, Eina } from "#generated/efl";
import { checkBoolean, checkInteger, checkObject } from "../../../lib/arguments";
import { reportUncaught, subscribeInternally, type Composition } from "../../../lib/runtime/extend";
import { DESCRIBE, type Description } from "../../efl/accessibility/accessible";
import { Composite } from "../support/composite";
import {
  clamp,
  modifiersOf,
  onDrag,
  onKeys,
  onPress,
  onSwipe,
  onWheel,
  showPointer,
} from "../support/input";
import { SHORT, type Measure } from "../support/measures";
import {
  assignOwn,
  caller,
  checkArray,
  checkFunction,
  inherited,
  read,
} from "../support/properties";
import type { Optional } from "../support/properties";
import { cellOf, checkColumns, checkSort, NARROWEST_COLUMN } from "./columns";
import type { TableCell, TableColumn, TableRow, TableSort } from "./columns";
import { describeTable } from "./description";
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

const OWN: Own = { columns: Object.freeze([]), row: null, count: 0, multiple: false, sort: null };
const DEFAULTS = { ...OWN, selectedIndex: -1, selectedIndices: [] };
const MOST_ROWS = 2 ** 31 - 1;
const [ROWS_IN_A_NOTCH, RESIZE_STEP] = [3, 16];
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

  readonly #own = { ...OWN };
  readonly #view = new TableView(this);
  readonly #widths = new Map<string, number>();
  /** What `row` gave for the rows in view. */
  #rows = new Map<number, TableRow>();
  #selection = new Selection();
  readonly #cursor = { row: -1, column: 0 };
  /** The row from which Shift selects. */
  #anchor = 0;
  #showsCursor = false;
  /** The last key has chosen a column, and not a row. */
  #isInColumn = false;
  #hasFailed = false;

  constructor(parent: Efl.Ui.Widget, properties: DataTableProperties = {}) {
    super(parent, inherited(new.target, properties, DEFAULTS));
    this.focusAllow = properties.focusAllow ?? true;
    const { header, body } = this.#view;
    this.#listenToHeader(header);
    onPress(body, (pointer) => this.#press(pointer));
    subscribeInternally(this, "focus,changed", () => this.groupChange());
    const notch = (): number => ROWS_IN_A_NOTCH * this.#view.rowHeight;
    onWheel(this, ({ x, y }) => this.#view.scrollBy({ x: x * notch(), y: y * notch() }));
    onSwipe(body, (by) => this.#view.scrollBy(by));
    onKeys(this, (combination) => this.#onKey(combination));
    assignOwn(this, properties, DEFAULTS);
  }

  /** The columns. One keeps the width that the user gave it until its own `width` changes. */
  get columns(): readonly TableColumn[] {
    return read(this, "columns", this.#own.columns);
  }

  set columns(value: readonly TableColumn[]) {
    const columns = checkColumns(caller(this, "columns"), value);
    for (const { id, width } of this.#own.columns) {
      if (!columns.some((next) => next.id === id && next.width === width)) this.#widths.delete(id);
    }
    this.#own.columns = columns;
    this.#cursor.column = clamp(this.#cursor.column, 0, columns.length - 1);
    this.refresh();
  }

  /** The number of rows. Assigning it also does what {@link DataTable.refresh} does. */
  get count(): number {
    return read(this, "count", this.#own.count);
  }

  set count(value: number) {
    const count = checkInteger(caller(this, "count"), "value", value, [0, MOST_ROWS]);
    this.#own.count = count;
    this.#selection = this.#selection.with(count, Infinity, false);
    this.#cursor.row = Math.min(this.#cursor.row, count - 1);
    this.#anchor = clamp(this.#anchor, 0, count - 1);
    this.refresh();
  }

  /** The function that gives the cells of a row. It is called while a frame is laid out. */
  get row(): ((index: number) => TableRow) | null {
    return read(this, "row", this.#own.row);
  }

  set row(value: ((index: number) => TableRow) | null) {
    this.#own.row = checkFunction(caller(this, "row"), value);
    this.refresh();
  }

  /** The column that shows an arrow. The table orders nothing itself. */
  get sort(): TableSort | null {
    return read(this, "sort", this.#own.sort);
  }

  set sort(value: TableSort | null) {
    this.#own.sort = checkSort(caller(this, "sort"), value);
    this.refresh();
  }

  /** Whether the user can select several rows, with Ctrl, Shift and Ctrl+A. */
  get multiple(): boolean {
    return read(this, "multiple", this.#own.multiple);
  }

  set multiple(value: boolean) {
    this.#own.multiple = checkBoolean(caller(this, "multiple"), "value", value);
    if (!value) this.selectedIndex = this.#selection.first;
  }

  /** The first selected row, or -1. Assigning it selects that row alone. */
  get selectedIndex(): number {
    return read(this, "selectedIndex", this.#selection.first);
  }

  set selectedIndex(value: number) {
    const index = checkInteger(caller(this, "selectedIndex"), "value", value, [-1, Infinity]);
    this.selectedIndices = index < 0 ? [] : [index];
  }

  /** All selected rows, in ascending order. Rows that do not exist are left out. */
  get selectedIndices(): number[] {
    return read(this, "selectedIndices", this.#selection).indices();
  }

  set selectedIndices(value: readonly number[]) {
    const who = caller(this, "selectedIndices");
    const indices = checkArray(who, "value", value)
      .map((index) => checkInteger(who, "an index", index, [0, Infinity]))
      .filter((index) => index < this.#own.count);
    this.#selection = Selection.of(this.#own.multiple ? indices : indices.slice(0, 1));
    if (!this.#selection.has(this.#cursor.row)) this.#cursor.row = this.#selection.first;
    this.#anchor = Math.max(0, this.#cursor.row);
    this.groupChange();
  }

  /** Asks again for the rows in view. Call it when the data behind them has changed. */
  refresh(): void {
    read(this, "refresh", this.#rows).clear();
    this.#hasFailed = false;
    this.groupChange();
  }

  /** Scrolls just far enough to bring a row into view. One past the end means the last. */
  scrollTo(index: number): void {
    const given = checkInteger(caller(this, "scrollTo"), "index", index, [0, Infinity]);
    const top = clamp(given, 0, this.#own.count - 1) * this.#view.rowHeight;
    this.#view.reveal("y", top, top + this.#view.rowHeight);
  }

  /** @internal */
  [DESCRIBE](): Description {
    const cursor = this.focus ? this.#cursor : null;
    const described = describeTable(
      this.#view,
      this.#state(cursor),
      [...this.#rows.keys()],
      this.#isInColumn,
    );
    return { ...described, multiple: this.#own.multiple };
  }

  /** @internal */
  restyle(): void {
    this.#view.forgetTexts();
    this.groupChange();
  }

  /** @internal */
  measure(): Measure {
    const { rowHeight } = this.#view;
    const natural = this.#own.columns.reduce((sum, { width = SHORT }) => sum + width, 0);
    return {
      widths: () => ({ least: this.scaled(SHORT), natural: this.scaled(Math.max(SHORT, natural)) }),
      heights: () => ({ least: 2 * rowHeight, natural: 9 * rowHeight }),
    };
  }

  /** @internal */
  layOut(area: Eina.Rect): void {
    const known = this.#rows;
    this.#rows = new Map();
    this.#view.draw(
      area,
      this.#state(this.#showsCursor && this.focus ? this.#cursor : null, known),
    );
  }

  #state(cursor: TableState["cursor"], known = this.#rows): TableState {
    return {
      ...{ ...this.#own, selection: this.#selection, widths: this.#widths, cursor },
      cellAt: (index, id) => this.#cellAt(index, id, known),
    };
  }

  get #plain(): DataTable {
    return this as DataTable;
  }

  #cellAt(index: number, id: string, known = this.#rows): TableCell & { text: string } {
    try {
      const { row } = this.#own;
      const ask = () =>
        row ? checkObject("DataTable.row", `the result for row ${index}`, row(index)) : {};
      const cells = this.#rows.get(index) ?? known.get(index) ?? (ask() as TableRow);
      this.#rows.set(index, cells);
      return cellOf(cells, id, index);
    } catch (error) {
      // One mistake in the function is not reported for each cell.
      if (!this.#hasFailed) reportUncaught(error);
      this.#hasFailed = true;
      return { text: "" };
    }
  }

  #select(next: Selection): void {
    const isSame = next.equals(this.#selection);
    this.#selection = next;
    this.groupChange();
    if (!isSame) this.#plain.emit("selection,changed");
  }

  /** What a click or a key does to the selection, with these keys held. */
  #choose(row: number, { ctrl = false, shift = false }): void {
    const { multiple } = this.#own;
    const kept = multiple && ctrl ? this.#selection : new Selection();
    if (!(multiple && shift)) this.#anchor = row;
    this.#cursor.row = row;
    this.scrollTo(row);
    const isTakenOut = ctrl && !shift && this.#selection.has(row);
    this.#select(
      kept.with(Math.min(this.#anchor, row), Math.max(this.#anchor, row) + 1, !isTakenOut),
    );
  }

  #toggle(index: number, candidates: readonly TableColumn[]): boolean {
    const column = candidates.find(({ id }) => this.#cellAt(index, id).checked !== undefined)?.id;
    if (column === undefined) return false;
    this.#plain.emit("toggled", { index, column, checked: !this.#cellAt(index, column).checked });
    if (!this.deleted) this.refresh();
    return true;
  }

  #press(pointer: Efl.Input.Pointer): void {
    if (this.disabled) return;
    const { position, button } = pointer;
    const row = this.#view.rowAt(position);
    this.#showsCursor = false;
    this.grabFocus();
    if (this.deleted || row >= this.#own.count) return;
    const column = this.#view.columnAt(position);
    if (column >= 0) this.#cursor.column = column;
    if (button === 1 && this.#view.isOnCheckBox(position))
      this.#toggle(row, [this.#own.columns[column]]);
    else if (button === 1 && pointer.doubleClick && this.#cursor.row === row)
      this.#plain.emit("activated", row);
    else if (button === 1) this.#choose(row, modifiersOf(pointer));
    else if (button === 3 && !this.#selection.has(row)) this.#choose(row, {});
  }

  #listenToHeader(header: Efl.Canvas.Rectangle): void {
    const view = this.#view;
    let pressed = -1;
    onDrag(header, ({ position }) => {
      const edge = this.disabled ? -1 : view.edgeAt(position);
      pressed = edge < 0 && !this.disabled ? view.columnAt(position) : -1;
      if (edge < 0) return undefined;
      const width = view.edges[edge + 1] - view.edges[edge];
      return ({ x }) => this.#resize(edge, width + x - position.x);
    });
    subscribeInternally(header, "pointer,up", ({ position, button }: Efl.Input.Pointer) => {
      const column = this.#own.columns[pressed];
      if (button !== 1 || !column || view.columnAt(position) !== pressed) return;
      this.#sortBy(column, this.#own.sort?.column === column.id && !this.#own.sort.descending);
    });
    subscribeInternally(header, "pointer,move", ({ position }: Efl.Input.Pointer) =>
      showPointer(this, view.edgeAt(position) < 0 ? null : "sb_h_double_arrow"),
    );
    subscribeInternally(header, "pointer,out", () => this.deleted || showPointer(this, null));
  }

  #sortBy({ id, sortable }: TableColumn, descending: boolean): void {
    if (!sortable) return;
    this.sort = { column: id, descending };
    this.#plain.emit("sort,changed", this.sort);
  }

  #resize(index: number, pixels: number): void {
    const { columns } = this.#own;
    const { edges } = this.#view;
    if (this.deleted || index >= columns.length) return;
    const unscaled = (length: number): number => Math.round((length * 1000) / this.scaled(1000));
    // The columns before it would share out the change, and its edge would leave the pointer.
    for (let at = 0; at < index; at++)
      this.#widths.set(columns[at].id, unscaled(edges[at + 1] - edges[at]));
    const [column, width] = [columns[index].id, clamp(unscaled(pixels), NARROWEST_COLUMN, 10_000)];
    this.#widths.set(column, width);
    this.groupChange();
    this.#plain.emit("column,resized", { column, width });
  }

  #onKey(combination: string): boolean {
    const wasShown = this.#showsCursor;
    this.#showsCursor = true;
    this.groupChange();
    const isForRow = this.#onRowKey(combination);
    const isUsed = isForRow || this.#onColumnKey(combination);
    if (isUsed) this.#isInColumn = !isForRow;
    if (!isUsed) this.#showsCursor = wasShown;
    return isUsed;
  }

  #onRowKey(combination: string): boolean {
    const { count, multiple, columns } = this.#own;
    const { row, column } = this.#cursor;
    const [, ctrl, shift, key] = /^(Ctrl\+)?(Shift\+)?(.*)$/.exec(combination)!;
    const page = Math.max(1, Math.floor(this.size.h / this.#view.rowHeight) - 1);
    const steps = { Up: -1, Down: 1, PageUp: -page, PageDown: page, Home: -count, End: count + 1 };
    if (count === 0) return false;
    if (Object.hasOwn(steps, key)) {
      const next = clamp(row + steps[key as keyof typeof steps], 0, count - 1);
      // Ctrl and an arrow leave the selection as it is, so that Ctrl+Space can add to it.
      if (ctrl && !shift && multiple && (key === "Up" || key === "Down"))
        this.scrollTo((this.#cursor.row = next));
      else this.#choose(next, { shift: Boolean(shift) });
    } else if (combination === "Ctrl+A" && multiple)
      this.#select(new Selection().with(0, count, true));
    else if (row < 0) return false;
    else if (key === "Enter") this.#plain.emit("activated", row);
    else if (key !== "Space") return false;
    else if (ctrl || !this.#toggle(row, [...columns.slice(column, column + 1), ...columns])) {
      this.#choose(row, { ctrl: Boolean(ctrl) });
    }
    return true;
  }

  #onColumnKey(combination: string): boolean {
    const { columns } = this.#own;
    const { edges } = this.#view;
    const { column } = this.#cursor;
    if (columns.length === 0 || edges.length !== columns.length + 1) return false;
    const step = combination.endsWith("Left") ? -1 : 1;
    if (/^(Left|Right)$/.test(combination)) {
      const next = (this.#cursor.column = clamp(column + step, 0, columns.length - 1));
      this.#view.reveal("x", edges[next], edges[next + 1]);
    } else if (/^Shift\+(Left|Right)$/.test(combination)) {
      this.#resize(column, edges[column + 1] - edges[column] + step * this.scaled(RESIZE_STEP));
    } else if (/^Alt\+(Up|Down)$/.test(combination)) {
      this.#sortBy(columns[column], combination.endsWith("Down"));
    } else return false;
    return true;
  }
}
