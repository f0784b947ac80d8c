import { Efl, type Eina } from "#generated/efl";
import { checkBoolean, checkInteger } from "../../../lib/arguments";
import { subscribeInternally, type Composition } from "../../../lib/runtime/extend";
import { DESCRIBE, type Description } from "../../efl/accessibility/accessible";
import { Column } from "../layout/row-column";
import { Composite } from "../support/composite";
import { onKeys, onSwipe, onWheel } from "../support/input";
import { measureOf, moveTo, SHORT_LENGTH, type Measure } from "../support/measures";
import { assignOwn, caller, checkFunction, inherited, read } from "../support/properties";
import type { Optional } from "../support/properties";
import { Scrollbar } from "../support/scrollbar";
import { CLEAR } from "../support/surfaces";
import { RowPool } from "./row-pool";

/**
 * Gives the widget of a row that comes into view, made with `list` as its parent. `reused` is one
 * that it gave for another row, if there is one to spare: to fill that anew and return it is faster.
 */
export type RowMaker<Row extends Efl.Ui.Widget = Efl.Ui.Widget> = (
  index: number,
  list: Efl.Ui.Widget,
  reused: Row | null,
) => Row;

/** @inline */
interface Own<Row extends Efl.Ui.Widget> {
  row: RowMaker<Row> | null;
  count: number;
  stickToEnd: boolean;
}

/** What the constructor of a {@link VirtualList} can set. */
export interface VirtualListProperties<Row extends Efl.Ui.Widget = Efl.Ui.Widget>
  extends Efl.Ui.Widget.Properties<string>, Optional<Own<Row>> {}

const DEFAULTS = { row: null, stickToEnd: false, count: 0 };
const MOST_ROWS = 2 ** 31 - 1;
// How far a notch of the wheel and an arrow key scroll.
const NOTCH = 60;
const STEP = 40;
// For a row that has no height yet.
const UNKNOWN_HEIGHT = 24;

/** A scrolling list whose rows are any widgets, of any height, and exist only while in view. */
export class VirtualList<Row extends Efl.Ui.Widget = Efl.Ui.Widget> extends Composite {
  /** @internal */
  static composition: Composition = {
    initial: { ...DEFAULTS },
    rowHost: (list) => new Column(list as Efl.Ui.Widget),
  };

  readonly #own: Own<Row> = { ...DEFAULTS };
  readonly #rows = new RowPool(this, (index, reused) =>
    this.#own.row ? this.#own.row(index, this, reused as Row | null) : null,
  );
  readonly #ground = this.addPiece(new Efl.Canvas.Rectangle(this, { color: CLEAR }));
  readonly #bar = new Scrollbar(this, "y", (position) => this.#dragTo(position));
  /** The scroll position: the top of this row lies `y` below the top of the view. */
  #anchor = { index: 0, y: 0 };
  #wanted: number | undefined;
  #isAtEnd = true;
  #isStale = false;
  /** How many rows the view shows, parts of rows included. */
  #rowsInView = 1;

  constructor(parent: Efl.Ui.Widget, properties: VirtualListProperties<Row> = {}) {
    super(parent, inherited(new.target, properties, DEFAULTS));
    this.focusAllow = properties.focusAllow ?? true;
    // EFL would give it the focus after every click, and so take that from a field in a row.
    this.focusMovePolicyAutomatic = false;
    this.focusMovePolicy = Efl.Ui.Focus.MovePolicy.KeyOnly;
    subscribeInternally(this, "pointer,up", () => {
      if (this.focusAllow && !this.#rows.hasFocus) this.grabFocus();
    });
    onWheel(this, ({ y }) => this.#scrollBy(y * this.scaled(NOTCH)));
    onSwipe(this, ({ y }) => this.#scrollBy(y));
    onKeys(this, (combination) => this.#onKey(combination));
    assignOwn(this, properties, DEFAULTS);
  }

  /** The number of rows. Assigning it also does what {@link VirtualList.refresh} does. */
  get count(): number {
    return read(this, "count", this.#own.count);
  }

  set count(value: number) {
    this.#own.count = checkInteger(caller(this, "count"), "value", value, [0, MOST_ROWS]);
    this.refresh();
  }

  /** The function that gives the rows. It is called while a frame is laid out. */
  get row(): RowMaker<Row> | null {
    return read(this, "row", this.#own.row);
  }

  set row(value: RowMaker<Row> | null) {
    this.#own.row = checkFunction(caller(this, "row"), value);
    this.#rows.clear();
    this.refresh();
  }

  /** Whether it starts at its end, and follows new rows for as long as it is there. */
  get stickToEnd(): boolean {
    return read(this, "stickToEnd", this.#own.stickToEnd);
  }

  set stickToEnd(value: boolean) {
    this.#own.stickToEnd = checkBoolean(caller(this, "stickToEnd"), "value", value);
    this.groupChange();
  }

  /** Whether the last frame showed the end of the last row. */
  get isAtEnd(): boolean {
    return read(this, "isAtEnd", this.#isAtEnd);
  }

  /** The rows that the last frame showed, from `start` up to `end`, which is not one of them. */
  get visibleRange(): { start: number; end: number } {
    const indices = [...read(this, "visibleRange", this.#rows.shown).keys()];
    if (indices.length === 0) return { start: 0, end: 0 };
    return { start: Math.min(...indices), end: Math.max(...indices) + 1 };
  }

  /** Asks again for the rows in view. Call it when the data behind them has changed. */
  refresh(): void {
    this.#isStale = read(this, "refresh", true);
    this.groupChange();
  }

  /** Scrolls just far enough to bring a row into view. One past the end means the last. */
  scrollToIndex(index: number): void {
    this.#wanted = checkInteger(caller(this, "scrollToIndex"), "index", index, [0, Infinity]);
    this.#isAtEnd = false;
    this.groupChange();
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { role: "group", attributes: { setsize: this.count } };
  }

  /** @internal */
  restyle(): void {
    this.groupChange();
  }

  /** @internal */
  childChanged(): void {
    // A row changes as it is filled, and is measured right after that.
    if (!this.#rows.isFilling) this.groupChange();
  }

  /** @internal */
  measure(): Measure {
    const extent = { least: this.scaled(STEP), natural: this.scaled(2 * SHORT_LENGTH) };
    return { widths: () => extent, heights: () => extent };
  }

  /** @internal */
  layOut(area: Eina.Rect): void {
    this.#ground.geometry = area;
    if (area.w <= 0 || area.h <= 0) return;
    const { count, stickToEnd } = this.#own;
    const rows = this.#rows;
    const isStale = this.#isStale;
    this.#isStale = false;
    if (isStale) rows.refresh(count);

    const measured = new Map<number, { height: number; measure: Measure | null }>();
    const heightOf = (index: number): number => {
      if (!measured.has(index)) {
        const widget = rows.at(index);
        const measure = widget && measureOf(widget, this, false);
        const height = measure?.heights(area.w).natural || this.scaled(UNKNOWN_HEIGHT);
        measured.set(index, { height, measure });
      }
      return measured.get(index)!.height;
    };
    const release = (index: number): void => {
      rows.release(index);
      measured.delete(index);
    };

    let { index, y } = this.#startingPoint(area, heightOf);
    this.#releaseFarFrom(index, y, area);
    const fillUpwards = (): void => {
      while (y > 0 && index > 0) y -= heightOf(--index);
    };
    fillUpwards();
    y = Math.min(y, 0);
    while (index < count && y + heightOf(index) <= 0) {
      y += heightOf(index);
      release(index++);
    }
    let [end, bottom] = [index, y];
    while (end < count && bottom < area.h) bottom += heightOf(end++);
    this.#isAtEnd = end === count && bottom <= area.h;
    if (bottom < area.h) {
      y += area.h - bottom;
      fillUpwards();
      if (!stickToEnd) y = Math.min(y, 0);
    }
    this.#anchor = { index, y: Math.min(y, 0) };

    for (const shown of [...rows.shown.keys()]) if (shown < index || shown >= end) release(shown);
    rows.tidy();
    this.#rowsInView = 0;
    const passed = index + (index < end ? -this.#anchor.y / heightOf(index) : 0);
    for (let at = index; at < end; y += heightOf(at++)) {
      const h = heightOf(at);
      this.#rowsInView += (Math.min(area.h, y + h) - Math.max(0, y)) / h;
      const widget = rows.at(at);
      if (!widget) continue;
      measured.get(at)!.measure?.fit?.(area.w);
      moveTo(widget, { x: area.x, y: area.y + y, w: area.w, h });
    }
    const share = passed === 0 && this.#isAtEnd ? 1 : this.#rowsInView / count;
    this.#bar.place(area, passed / (count - this.#rowsInView), share);
  }

  #startingPoint(
    area: Eina.Rect,
    heightOf: (index: number) => number,
  ): { index: number; y: number } {
    const { count, stickToEnd } = this.#own;
    const wanted = this.#wanted === undefined ? -1 : Math.min(this.#wanted, count - 1);
    this.#wanted = undefined;
    const { index, y } = this.#anchor;
    if ((stickToEnd && this.#isAtEnd) || (wanted < 0 && index > count))
      return { index: count, y: area.h };
    if (wanted < 0) return this.#anchor;
    if (wanted <= index) return { index: wanted, y: 0 };
    let bottom = y;
    for (let at = index; at <= wanted && bottom <= area.h; at++) {
      bottom = this.#rows.shown.has(at) ? bottom + heightOf(at) : Infinity;
    }
    return bottom <= area.h ? this.#anchor : { index: wanted + 1, y: area.h };
  }

  /** Frees the rows that are sure to leave, so that those that come can have their widgets. */
  #releaseFarFrom(index: number, y: number, area: Eina.Rect): void {
    const { shown } = this.#rows;
    const known = (at: number): number =>
      shown.get(at)?.deleted === false ? shown.get(at)!.size.h : 0;
    const keeps = new Set<number>();
    const guess = area.h / Math.max(1, this.#rowsInView);
    for (let [at, top] = [index, y]; top < area.h && at <= index + shown.size; at++) {
      keeps.add(at);
      top += known(at) || guess;
    }
    for (let [at, top] = [index - 1, y]; top > 0 && at >= index - shown.size; at--) {
      keeps.add(at);
      top -= known(at) || guess;
    }
    for (const at of [...shown.keys()]) if (!keeps.has(at)) this.#rows.release(at);
  }

  #scrollBy(pixels: number): boolean {
    const { index, y } = this.#anchor;
    if (pixels === 0 || (pixels > 0 ? this.#isAtEnd : index === 0 && y >= 0)) return false;
    this.#anchorAt(index, y - pixels);
    return true;
  }

  #anchorAt(index: number, y: number): void {
    this.#anchor = { index, y };
    this.#isAtEnd = false;
    this.groupChange();
  }

  #dragTo(position: number): void {
    const { count } = this.#own;
    if (position === 1) return this.#anchorAt(count, this.size.h);
    const passed = position * Math.max(0, count - this.#rowsInView);
    const index = Math.floor(passed);
    const height = this.#rows.shown.get(index)?.size.h ?? this.size.h / this.#rowsInView;
    this.#anchorAt(index, -Math.round((passed - index) * height));
  }

  #onKey(combination: string): boolean {
    const [step, page] = [this.scaled(STEP), this.size.h];
    const pixels = { Up: -step, Down: step, PageUp: -page, PageDown: page }[combination];
    if (pixels !== undefined) this.#scrollBy(pixels);
    else if (/^(Ctrl\+)?(Home|End)$/.test(combination))
      this.#dragTo(combination.endsWith("End") ? 1 : 0);
    else return false;
    return true;
  }
}
