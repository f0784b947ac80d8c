import { Efl, type Eina } from "#generated/efl";
import { stateOf, subscribeInternally, type Composition } from "../../../lib/runtime/extend";
import { checkPaint, colorOf } from "../../efl/appearance/look";
import { scaleOf } from "../../efl/appearance/native";
import type { Paint } from "../../efl/appearance/palette";
import { isHiddenByProgram } from "../../efl/packing/content";
import { pieces } from "../../efl/support/pieces";
import { windowOf } from "../../efl/window/overrides";
import { measures, publishLeastSize, remeasure } from "../support/measures";
import { assignOwn, caller, checkChoice, inherited, read } from "../support/properties";
import type { Optional } from "../support/properties";
import { CLEAR, drawSurface } from "../support/surfaces";
import { Arrangement, type Align, type Justify } from "./arrangement";
import { checkBorder, checkLength, checkPadding, lineOf, sidesOf } from "./styles";
import type { Border, Padding } from "./styles";

/** @inline */
interface Own {
  gap: number;
  padding: Padding;
  align: Align;
  justify: Justify;
  background: Paint | null;
  radius: number;
  border: Border | null;
}

/** What the constructor of a {@link Row} or {@link Column} can set. */
export interface LayoutProperties extends Efl.Ui.Box.Properties, Optional<Own> {}

const DEFAULTS: Own = {
  gap: 0,
  padding: 0,
  align: "stretch",
  justify: "start",
  background: null,
  radius: 0,
  border: false,
};

// A window without a size starts at its content's natural one, up to this.
const LARGEST_START = { w: 640, h: 640 };

/** What {@link Row} and {@link Column} have in common. Lengths are in pixels at a scale of 1. */
export abstract class LinearLayout<Events = unknown> extends Efl.Ui.Box<Events> {
  /** @internal */
  static composition: Composition = { initial: { ...DEFAULTS } };

  readonly #own = { ...DEFAULTS };
  readonly #isRow: boolean;
  readonly #watched = new WeakSet<object>();
  #surface: Efl.Canvas.Image | undefined;
  #naturalWidth = -1;

  protected constructor(parent: Efl.Ui.Widget, properties: LayoutProperties, isRow: boolean) {
    super(parent, inherited(new.target, properties, DEFAULTS));
    this.#isRow = isRow;
    if (isRow) this.orientation = Efl.Ui.LayoutOrientation.Horizontal;
    measures.set(stateOf(this)!, () => this.#arrangement());
    assignOwn(this, properties, DEFAULTS);
  }

  /** The room between two children. The default is 0. */
  get gap(): number {
    return read(this, "gap", this.#own.gap);
  }

  set gap(value: number) {
    this.#own.gap = checkLength(caller(this, "gap"), value);
    this.#changed();
  }

  /** The room around the children. The default is 0. */
  get padding(): Padding {
    return read(this, "padding", this.#own.padding);
  }

  set padding(value: Padding) {
    this.#own.padding = checkPadding(caller(this, "padding"), value);
    this.#changed();
  }

  /** Where the children lie across it. The default, `"stretch"`, fills it, but leaves labels, buttons and other one-line controls in the middle of a row. */
  get align(): Align {
    return read(this, "align", this.#own.align);
  }

  set align(value: Align) {
    this.#own.align = checkChoice(caller(this, "align"), "value", value, ["stretch", "start", "center", "end"]);
    this.#changed();
  }

  /** Where the children lie along it, when none grows. The default is `"start"`. */
  get justify(): Justify {
    return read(this, "justify", this.#own.justify);
  }

  set justify(value: Justify) {
    this.#own.justify = checkChoice(caller(this, "justify"), "value", value, ["start", "center", "end", "space-between"]);
    this.#changed();
  }

  /** What fills it behind the children. The default is `null`. */
  get background(): Paint | null {
    return read(this, "background", this.#own.background);
  }

  set background(value: Paint | null) {
    this.#own.background = value === null ? read(this, "background", null) : checkPaint(caller(this, "background"), "value", value);
    this.#changed();
  }

  /** How round the corners of the background and the border are. The default is 0. */
  get radius(): number {
    return read(this, "radius", this.#own.radius);
  }

  set radius(value: number) {
    this.#own.radius = checkLength(caller(this, "radius"), value);
    this.#changed();
  }

  /** A line along the inside of its edge. The default is `false`. */
  get border(): Border | null {
    return read(this, "border", this.#own.border);
  }

  set border(value: Border | null) {
    this.#own.border = checkBorder(caller(this, "border"), value);
    this.#changed();
  }

  protected override layoutUpdate(): void {
    const arrangement = this.#arrangement();
    if (this.#naturalWidth < 0) this.#sizeWindow(arrangement);
    const area = this.geometry;
    this.#drawBackground(area);
    publishLeastSize(this, arrangement, area.w);
    const { natural } = arrangement.widths();
    if (natural !== this.#naturalWidth) remeasure(this);
    this.#naturalWidth = natural;
    arrangement.place(area, this.mirrored);
  }

  protected override themeApply(): void {
    super.themeApply();
    this.#changed();
  }

  #changed(): void {
    this.groupChange();
    remeasure(this);
  }

  #arrangement(): Arrangement {
    const scale = scaleOf(this);
    const scaled = (length: number): number => Math.round(length * scale);
    const children = [...this] as Efl.Canvas.Object[];
    for (const child of children) {
      if (this.#watched.has(child)) continue;
      this.#watched.add(child);
      subscribeInternally(child, "visibility,changed", () => this.deleted || this.#changed());
    }
    const { gap, padding, align, justify } = this.#own;
    return new Arrangement(
      this,
      children.filter((child) => !isHiddenByProgram(stateOf(child)!)),
      { isRow: this.#isRow, gap: scaled(gap), padding: sidesOf(padding, scaled), align, justify },
    );
  }

  /** EFL would give the window its least size, at which all text is cut or wrapped. */
  #sizeWindow(arrangement: Arrangement): void {
    const window = windowOf(this);
    if (window?.content !== this || window.size.w > 1 || window.size.h > 1) return;
    const scale = scaleOf(this);
    const w = Math.min(arrangement.widths().natural, Math.round(LARGEST_START.w * scale));
    const h = Math.min(arrangement.heights(w).natural, Math.round(LARGEST_START.h * scale));
    if (w > 0 && h > 0) window.size = this.size = { w, h };
  }

  #drawBackground(area: Eina.Rect): void {
    const { background, radius, border } = this.#own;
    const line = lineOf(border ?? false);
    if (background === null && !line) {
      this.#surface?.delete();
      this.#surface = undefined;
      return;
    }
    if (!this.#surface) {
      this.#surface = new Efl.Canvas.Image(this);
      pieces.add(stateOf(this.#surface)!);
      this.groupMemberAdd(this.#surface);
      this.#surface.lowerToBottom();
    }
    const scale = scaleOf(this);
    drawSurface(this.#surface, area, {
      fill: background === null ? CLEAR : colorOf(background),
      radius: Math.round(radius * scale),
      border: line ? { color: colorOf(line.color), width: Math.ceil(line.width * scale) } : undefined,
    });
  }
}

/** Puts its children side by side, each at its natural width unless it has a `grow`. */
export class Row<Events = unknown> extends LinearLayout<Events> {
  constructor(parent: Efl.Ui.Widget, properties: LayoutProperties = {}) {
    super(parent, properties, true);
  }
}

/** Puts its children below each other, each at its natural height unless it has a `grow`. */
export class Column<Events = unknown> extends LinearLayout<Events> {
  constructor(parent: Efl.Ui.Widget, properties: LayoutProperties = {}) {
    super(parent, properties, false);
  }
}
