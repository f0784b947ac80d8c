/** Draws one cell of a table or of its header, and remembers what it has told Evas. */
import { Efl, type Eina } from "#generated/efl";
import { EflError, premultiplied, type Rgba } from "../../../lib/runtime/extend";
import { look } from "../../efl/appearance/look";
import { mix } from "../../efl/appearance/palette";
import { MARK_SIDE } from "../../efl/appearance/shapes";
import type { Composite } from "../support/composite";
import { drawMarks } from "../support/surfaces";
import type { TableColumn } from "./columns";

export interface CellContent {
  text: string;
  color: Rgba;
  align: TableColumn["align"];
  icon?: string | undefined;
  checked?: boolean | undefined;
  arrow?: "up" | "down" | undefined;
}

const CELL_PADDING = 10;
const ICON_SIDE = 16;
const GAP = 6;
const ALIGNS = { start: "auto", center: "center", end: "right" };

export class CellView {
  /** Where its check box is, if it has one. */
  box: Eina.Rect | undefined;
  readonly #text: Efl.Canvas.Textblock;
  #mark: Efl.Canvas.Image | undefined;
  #icon: Efl.Ui.Image | undefined;
  #shown: Partial<CellContent> = {};

  constructor(
    private readonly table: Composite,
    private readonly clipper: Efl.Canvas.Rectangle,
    isBold: boolean,
  ) {
    // The text is white, and gets its colour as a tint, which needs no new layout.
    const properties = {
      passEvents: true,
      textColor: { r: 255, g: 255, b: 255, a: 255 },
      ellipsis: 1,
    };
    this.#text = table.addPiece(new Efl.Canvas.Textblock(table, properties), clipper);
    table.useFont(this.#text);
    if (isBold) this.#text.fontWeight = Efl.TextFontWeight.Bold;
    this.#text.textVerticalAlign = 0.5;
  }

  delete(): void {
    for (const piece of [this.#text, this.#mark, this.#icon]) piece?.delete();
  }

  show(area: Eina.Rect, content: CellContent): void {
    const { table } = this;
    const { text, color, align = "start", icon, checked, arrow } = content;
    const before = this.#shown;
    this.#shown = { ...content, align };
    let [left, right] = [
      area.x + table.scaled(CELL_PADDING),
      area.x + area.w - table.scaled(CELL_PADDING),
    ];
    const square = (x: number, side: number): Eina.Rect => ({
      x,
      y: area.y + ((area.h - side) >> 1),
      w: side,
      h: side,
    });
    const takeLeft = (length: number): Eina.Rect => {
      const side = table.scaled(length);
      const isAlone =
        text === "" && align === "center" && (icon === undefined || checked === undefined);
      const taken = square(isAlone ? area.x + ((area.w - side) >> 1) : left, side);
      left += side + table.scaled(GAP);
      return taken;
    };

    this.box = checked === undefined ? undefined : takeLeft(MARK_SIDE);
    if (this.box || arrow) {
      this.#mark ??= table.addPiece(
        new Efl.Canvas.Image(table, { passEvents: true }),
        this.clipper,
      );
      const { accent, onAccent, view, text: ink } = look().palette;
      if (arrow) {
        right -= table.scaled(MARK_SIDE - GAP);
        drawMarks(this.#mark, square(right, table.scaled(MARK_SIDE)), [arrow, color]);
      } else if (checked) drawMarks(this.#mark, this.box!, ["box", accent], ["tick", onAccent]);
      else drawMarks(this.#mark, this.box!, ["frame", mix(view, ink, 0.45)]);
    }
    if (this.#mark) this.#mark.visible = Boolean(this.box ?? arrow);
    if (icon !== before.icon) this.#loadIcon(icon);
    if (icon !== undefined) this.#icon!.geometry = takeLeft(ICON_SIDE);

    if (align !== before.align) this.#text.styleApply(`align=${ALIGNS[align]}`);
    if (text !== before.text) this.#text.text = text;
    if (color !== before.color) this.#text.color = premultiplied(color);
    this.#text.geometry = { x: left, y: area.y, w: Math.max(1, right - left), h: area.h };
  }

  #loadIcon(icon: string | undefined): void {
    const { table } = this;
    this.#icon ??= table.addPiece(new Efl.Ui.Image(table, { passEvents: true }), this.clipper);
    try {
      this.#icon.visible = icon !== undefined && this.#icon.setIcon(icon);
    } catch (error) {
      // An icon that the user's theme lacks leaves its place empty.
      if (!(error instanceof EflError)) throw error;
      this.#icon.visible = false;
    }
  }
}

/** The cells of one line. Only those of the columns in view exist. */
export class LineView {
  readonly cells = new Map<number, CellView>();

  constructor(private readonly make: () => CellView) {}

  at(column: number): CellView {
    if (!this.cells.has(column)) this.cells.set(column, this.make());
    return this.cells.get(column)!;
  }

  keep(start: number, end: number): void {
    for (const [column, cell] of this.cells) {
      if ((column < start || column >= end) && this.cells.delete(column)) cell.delete();
    }
  }
}
