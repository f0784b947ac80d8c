/** Draws the part of a table that is in view, and knows what lies where. */
import { Efl, type Eina } from "#generated/efl";
import type { Rgba } from "../../../lib/runtime/extend";
import { colorOf, look } from "../../efl/appearance/look";
import { mix } from "../../efl/appearance/palette";
import { clamp } from "../support/clamp";
import type { Composite } from "../support/composite";
import { Scrollbar } from "../support/scrollbar";
import { CLEAR, drawSurface } from "../support/surfaces";
import { CellView, LineView } from "./cell-view";
import { cellText, type TableCell, type TableColumn, type TableSort } from "./columns";
import type { Selection } from "./selection";

export interface TableState {
  columns: readonly TableColumn[];
  count: number;
  sort: TableSort | null;
  selection: Selection;
  /** The widths that the user has chosen, by id. */
  widths: ReadonlyMap<string, number>;
  /** Where the keyboard is, while that is to be shown. */
  cursor: { row: number; column: number } | null;
  cellAt(index: number, id: string): TableCell & { text: string };
}

interface RowView {
  ground: Efl.Canvas.Rectangle;
  line: LineView;
}

const NARROWEST_SHARE = 100;
const EDGE_GRIP = 5;

export class TableView {
  /** How far it is scrolled. The next frame brings it back within the content. */
  readonly offset = { x: 0, y: 0 };
  readonly limit = { x: 0, y: 0 };
  /** These get the pointer. */
  readonly body: Efl.Canvas.Rectangle;
  readonly header: Efl.Canvas.Rectangle;
  /** Where each column starts within the content, and at last where the content ends. */
  edges = [0];
  readonly #bodyClipper: Efl.Canvas.Rectangle;
  readonly #headerClipper: Efl.Canvas.Rectangle;
  readonly #titles: LineView;
  readonly #rules: Efl.Canvas.Rectangle[] = [];
  readonly #ring: Efl.Canvas.Image;
  readonly #bars: Record<"x" | "y", Scrollbar>;
  #rows: RowView[] = [];

  constructor(private readonly table: Composite) {
    [this.body, this.header, this.#bodyClipper, this.#headerClipper] = [0, 1, 2, 3].map(() =>
      table.addPiece(new Efl.Canvas.Rectangle(table)),
    );
    // Evas draws a clipper that clips nothing, so each gets one object that stays.
    this.#ring = table.addPiece(
      new Efl.Canvas.Image(table, { passEvents: true }),
      this.#bodyClipper,
    );
    this.header.clipper = this.#headerClipper;
    this.#titles = new LineView(() => new CellView(table, this.#headerClipper, true));
    const bar = (axis: "x" | "y"): Scrollbar =>
      new Scrollbar(table, axis, (position) => {
        this.offset[axis] = Math.round(position * this.limit[axis]);
        table.groupChange();
      });
    this.#bars = { x: bar("x"), y: bar("y") };
  }

  get rowHeight(): number {
    return this.table.scaled(Math.round(look().fontSize * 1.25) + 12);
  }

  /** Has the next frame make its texts anew, in the present font. */
  forgetTexts(): void {
    for (const line of [this.#titles, ...this.#rows.map((row) => row.line)]) line.keep(0, 0);
  }

  /** The row may be past the last. */
  rowAt({ y }: Eina.Position2D): number {
    return Math.floor((y - this.body.position.y + this.offset.y) / this.rowHeight);
  }

  /** -1 past the last column. */
  columnAt({ x }: Eina.Position2D): number {
    const at = x - this.body.position.x + this.offset.x;
    return Math.max(-1, this.edges.findIndex((edge) => edge > at) - 1);
  }

  /** The column whose right edge is here, or -1. */
  edgeAt({ x }: Eina.Position2D): number {
    const at = x - this.body.position.x + this.offset.x;
    return this.edges
      .slice(1)
      .findLastIndex((edge) => Math.abs(edge - at) <= this.table.scaled(EDGE_GRIP));
  }

  isOnCheckBox(point: Eina.Position2D): boolean {
    const row = this.#rows[this.rowAt(point) % this.#rows.length];
    const box = row?.line.cells.get(this.columnAt(point))?.box;
    return box !== undefined && Math.abs(point.x - box.x - box.w / 2) <= box.w;
  }

  /** Gives whether it has moved. */
  scrollBy(pixels: Eina.Position2D): boolean {
    const { offset, limit } = this;
    const before = { ...offset };
    for (const axis of ["x", "y"] as const) {
      offset[axis] = clamp(offset[axis] + pixels[axis], 0, limit[axis]);
    }
    this.table.groupChange();
    return offset.x !== before.x || offset.y !== before.y;
  }

  /** Scrolls just far enough to show this stretch of the content. */
  reveal(axis: "x" | "y", start: number, end: number): void {
    const room = axis === "x" ? this.table.size.w : this.table.size.h - this.rowHeight;
    this.offset[axis] = Math.min(start, Math.max(this.offset[axis], end - Math.max(0, room)));
    this.table.groupChange();
  }

  draw(area: Eina.Rect, state: TableState): void {
    const { rowHeight, offset, limit } = this;
    const header = { ...area, h: Math.min(area.h, rowHeight) };
    const body = { ...area, y: area.y + header.h, h: area.h - header.h };
    this.edges = this.#edgesIn(area.w, state);
    const content = { x: this.edges.at(-1)!, y: state.count * rowHeight };
    for (const [axis, room] of [
      ["x", body.w],
      ["y", body.h],
    ] as const) {
      limit[axis] = Math.max(0, content[axis] - room);
      offset[axis] = clamp(offset[axis], 0, limit[axis]);
    }
    const start = Math.max(
      0,
      this.edges.findLastIndex((edge) => edge <= offset.x),
    );
    const end = this.edges.slice(0, -1).findLastIndex((edge) => edge < offset.x + area.w) + 1;
    const inView = Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at);

    this.body.geometry = this.#bodyClipper.geometry = body;
    this.header.geometry = this.#headerClipper.geometry = header;
    this.body.color = this.header.color = look().palette.view;
    this.#drawHeader(header, inView, state);
    this.#drawRows(body, inView, state);
    this.#bars.x.place(body, offset.x / limit.x, body.w / content.x);
    this.#bars.y.place(body, offset.y / limit.y, body.h / content.y);
  }

  #edgesIn(width: number, { columns, widths }: TableState): number[] {
    const { table } = this;
    const fixed = columns
      .map(({ id, width: own }) => widths.get(id) ?? own)
      .map((w) => w && table.scaled(w));
    const spare = fixed.reduce<number>((left, taken) => left - (taken ?? 0), width);
    const sharing = fixed.filter((taken) => taken === undefined).length;
    const share = Math.max(table.scaled(NARROWEST_SHARE), spare / sharing);
    let edge = 0;
    return [0, ...fixed.map((taken) => Math.round((edge += taken ?? share)))];
  }

  cellArea(line: Eina.Rect, column: number): Eina.Rect {
    const [start, end] = [this.edges[column], this.edges[column + 1]];
    return { x: line.x + start - this.offset.x, y: line.y, w: end - start, h: line.h };
  }

  #drawHeader(area: Eina.Rect, inView: number[], { columns, sort, cursor }: TableState): void {
    const { table } = this;
    const { muted, text, border, accent } = look().palette;
    const [thin, thick] = [table.scaled(1), table.scaled(2)];
    const rules: [Eina.Rect, Rgba][] = [[{ ...area, y: area.y + area.h - thin, h: thin }, border]];
    this.#titles.keep(inView[0] ?? 0, (inView.at(-1) ?? -1) + 1);
    for (const column of inView) {
      const { id, title, align } = columns[column];
      const cell = this.cellArea(area, column);
      const arrow = sort?.column !== id ? undefined : sort.descending ? "down" : "up";
      this.#titles
        .at(column)
        .show(cell, { text: cellText(title), color: arrow ? text : muted, align, arrow });
      const right = cell.x + cell.w;
      if (right !== area.x + area.w) {
        rules.push([
          { x: right - thin, y: area.y + (area.h >> 2), w: thin, h: area.h >> 1 },
          border,
        ]);
      }
      if (column === cursor?.column)
        rules.push([{ ...cell, y: area.y + area.h - thick, h: thick }, accent]);
    }
    for (const rule of this.#rules.splice(rules.length)) rule.delete();
    rules.forEach(([geometry, color], at) => {
      this.#rules[at] ??= table.addPiece(new Efl.Canvas.Rectangle(table, { passEvents: true }));
      Object.assign(this.#rules[at], { geometry, color });
    });
  }

  #drawRows(area: Eina.Rect, inView: number[], state: TableState): void {
    const { table, rowHeight } = this;
    const { view, text, muted, selection, accent } = look().palette;
    const stripe = mix(view, text, 0.03);
    const ink = table.disabled ? muted : text;
    const slots = Math.ceil(area.h / rowHeight) + 1;
    for (const { ground, line } of this.#rows.splice(slots)) {
      ground.delete();
      line.keep(0, 0);
    }
    while (this.#rows.length < slots) this.#rows.push(this.#newRow());

    const lineArea = (index: number): Eina.Rect => ({
      ...area,
      y: area.y + clamp(index * rowHeight - this.offset.y, -2 * rowHeight, area.h),
      h: rowHeight,
    });
    const first = Math.floor(this.offset.y / rowHeight);
    // A row keeps its slot while it is in view, so that scrolling only moves it.
    for (let index = first; index < first + slots; index++) {
      const { ground, line } = this.#rows[index % slots];
      const exists = index < state.count;
      const fill = state.selection.has(index)
        ? selection
        : exists && index % 2 === 1
          ? stripe
          : null;
      ground.visible = fill !== null;
      if (fill) Object.assign(ground, { geometry: lineArea(index), color: fill });
      line.keep(inView[0] ?? 0, exists ? (inView.at(-1) ?? -1) + 1 : 0);
      for (const column of exists ? inView : []) {
        const { id, align } = state.columns[column];
        const cell = state.cellAt(index, id);
        const color = cell.color === undefined || table.disabled ? ink : colorOf(cell.color);
        line.at(column).show(this.cellArea(lineArea(index), column), { ...cell, color, align });
      }
    }

    const row = state.cursor?.row ?? -1;
    this.#ring.visible = row >= 0;
    if (row < 0) return;
    const border = { color: { ...accent, a: 170 }, width: table.scaled(1) };
    drawSurface(this.#ring, lineArea(row), { fill: CLEAR, radius: 0, border });
    this.#ring.raiseToTop();
  }

  #newRow(): RowView {
    const { table } = this;
    const ground = table.addPiece(
      new Efl.Canvas.Rectangle(table, { passEvents: true }),
      this.#bodyClipper,
    );
    ground.stackAbove(this.body);
    return { ground, line: new LineView(() => new CellView(table, this.#bodyClipper, false)) };
  }
}
