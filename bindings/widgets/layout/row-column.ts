import { Efl, type Eina } from "#generated/efl";
import { stateOf, type Composition } from "../../../lib/runtime/extend";
import { checkPaint, colorOf } from "../../efl/appearance/look";
import { scaleOf } from "../../efl/appearance/native";
import type { Paint } from "../../efl/appearance/palette";
import { isHiddenByProgram, whenHiddenOrShown } from "../../efl/packing/content";
import { pieces } from "../../efl/support/pieces";
import { windowOf } from "../../efl/window/overrides";
import { measures, publishLeastSize, remeasure } from "../support/measures";
import { assignOwn, caller, checkChoice, inherited, read } from "../support/properties";
import type { Optional } from "../support/properties";
import { CLEAR, drawSurface } from "../support/surfaces";
import { Arrangement, type Align, type Justify } from "./arrangement";
import { borderLineOf, checkBorder, checkLength, checkPadding, sidesOf } from "./styles";
import type { Border, Padding } from "./styles";

/** @inline */
interface Own {
  width: number | null;
  height: number | null;
  gap: number;
  padding: Padding;
  align: Align;
  justify: Justify;
  background: Paint | null;
  radius: number;
  border: Border | null;
}

/** What the constructor of a {@link Row} or {@link Column} can set. */
export interface LayoutProperties extends Efl.Ui.Box.Properties<string>, Optional<Own> {}

const DEFAULTS: Own = {
  width: null,
  height: null,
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
  #surface: Efl.Canvas.Image | undefined;
  #measured: Arrangement | undefined;
  #size = this.size;
  #isNew = true;
  /** The window whose content it is. */
  #window: Efl.Ui.Win | undefined;

  protected constructor(parent: Efl.Ui.Widget, properties: LayoutProperties, isRow: boolean) {
    super(parent, inherited(new.target, properties, DEFAULTS));
    this.#isRow = isRow;
    if (isRow) this.orientation = Efl.Ui.LayoutOrientation.Horizontal;
    measures.set(stateOf(this)!, () => this.#arrangement());
    assignOwn(this, properties, DEFAULTS);
  }

  /** Its natural and least width. The default, `null`, is what its children need. */
  get width(): number | null {
    return read(this, "width", this.#own.width);
  }

  set width(value: number | null) {
    this.#own.width =
      value === null ? read(this, "width", null) : checkLength(caller(this, "width"), value);
    this.childChanged();
  }

  /** Its natural and least height. The default, `null`, is what its children need. */
  get height(): number | null {
    return read(this, "height", this.#own.height);
  }

  set height(value: number | null) {
    this.#own.height =
      value === null ? read(this, "height", null) : checkLength(caller(this, "height"), value);
    this.childChanged();
  }

  /** The room between two children. The default is 0. */
  get gap(): number {
    return read(this, "gap", this.#own.gap);
  }

  set gap(value: number) {
    this.#own.gap = checkLength(caller(this, "gap"), value);
    this.childChanged();
  }

  /** The room around the children. The default is 0. */
  get padding(): Padding {
    return read(this, "padding", this.#own.padding);
  }

  set padding(value: Padding) {
    this.#own.padding = checkPadding(caller(this, "padding"), value);
    this.childChanged();
  }

  /** Where the children lie across it. The default, `"stretch"`, fills it, but leaves labels, buttons and other one-line controls in the middle of a row. */
  get align(): Align {
    return read(this, "align", this.#own.align);
  }

  set align(value: Align) {
    this.#own.align = checkChoice(caller(this, "align"), "value", value, [
      "stretch",
      "start",
      "center",
      "end",
    ]);
    this.childChanged();
  }

  /** Where the children lie along it, when none grows. The default is `"start"`. */
  get justify(): Justify {
    return read(this, "justify", this.#own.justify);
  }

  set justify(value: Justify) {
    this.#own.justify = checkChoice(caller(this, "justify"), "value", value, [
      "start",
      "center",
      "end",
      "space-between",
    ]);
    this.childChanged();
  }

  /** What fills it behind the children. The default is `null`. */
  get background(): Paint | null {
    return read(this, "background", this.#own.background);
  }

  set background(value: Paint | null) {
    this.#own.background =
      value === null
        ? read(this, "background", null)
        : checkPaint(caller(this, "background"), "value", value);
    this.childChanged();
  }

  /** How round the corners of the background and the border are. The default is 0. */
  get radius(): number {
    return read(this, "radius", this.#own.radius);
  }

  set radius(value: number) {
    this.#own.radius = checkLength(caller(this, "radius"), value);
    this.childChanged();
  }

  /** A line along the inside of its edge. The default is `false`. */
  get border(): Border | null {
    return read(this, "border", this.#own.border);
  }

  set border(value: Border | null) {
    this.#own.border = checkBorder(caller(this, "border"), value);
    this.childChanged();
  }

  protected override layoutUpdate(): void {
    const arrangement = this.#arrangement();
    if (this.#isNew) this.#sizeWindow(arrangement);
    this.#isNew = false;
    const area = this.geometry;
    // After its least size has changed, EFL leaves a window's content a pixel too wide.
    if (this.#window?.deleted === false && area.w === this.#window.size.w + 1) area.w--;
    this.#drawBackground(area);
    publishLeastSize(this, arrangement, area.w);
    arrangement.place(area, this.mirrored);
  }

  protected override themeApply(): void {
    super.themeApply();
    this.childChanged();
  }

  override layoutRequest(): void {
    const [before, size] = [this.#size, this.size];
    this.#size = size;
    // When only its own size has changed, the children need not be measured again.
    if (size.w !== before.w || size.h !== before.h) this.groupChange();
    else this.childChanged();
  }

  /** @internal */
  childChanged(): void {
    this.#measured = undefined;
    this.groupChange();
    remeasure(this);
  }

  #arrangement(): Arrangement {
    return (this.#measured ??= this.#measure());
  }

  #measure(): Arrangement {
    const scale = scaleOf(this);
    const scaled = (length: number): number => Math.round(length * scale);
    const children = [...this] as Efl.Canvas.Object[];
    for (const child of children) {
      whenHiddenOrShown.set(stateOf(child)!, () => this.deleted || this.childChanged());
    }
    const { width, height, gap, padding, align, justify } = this.#own;
    return new Arrangement(
      this,
      children.filter((child) => !isHiddenByProgram(stateOf(child)!)),
      {
        width: width && scaled(width),
        height: height && scaled(height),
        isRow: this.#isRow,
        gap: scaled(gap),
        padding: sidesOf(padding, scaled),
        align,
        justify,
      },
    );
  }

  /** EFL would give the window its least size, at which all text is cut or wrapped. */
  #sizeWindow(arrangement: Arrangement): void {
    const window = windowOf(this);
    if (window?.content !== this) return;
    this.#window = window;
    if (window.size.w > 1 || window.size.h > 1) return;
    const scale = scaleOf(this);
    const w = Math.min(arrangement.widths().natural, Math.round(LARGEST_START.w * scale));
    const h = Math.min(arrangement.heights(w).natural, Math.round(LARGEST_START.h * scale));
    if (w > 0 && h > 0) window.size = this.size = { w, h };
  }

  #drawBackground(area: Eina.Rect): void {
    const { background, radius, border } = this.#own;
    const line = borderLineOf(border ?? false);
    if (background === null && !line) {
      this.#surface?.delete();
      this.#surface = undefined;
      return;
    }
    if (!this.#surface) {
      this.#surface = new Efl.Canvas.Image(this, { visible: true });
      pieces.add(stateOf(this.#surface)!);
      this.groupMemberAdd(this.#surface);
      this.#surface.lowerToBottom();
    }
    const scale = scaleOf(this);
    drawSurface(this.#surface, area, {
      fill: background === null ? CLEAR : colorOf(background),
      radius: Math.round(radius * scale),
      border: line
        ? { color: colorOf(line.color), width: Math.ceil(line.width * scale) }
        : undefined,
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
