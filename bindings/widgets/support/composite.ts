import { Efl, type Eina } from "#generated/efl";
import { addon, stateOf, subscribeInternally } from "../../../lib/runtime/extend";
import { look } from "../../efl/appearance/look";
import { scaleOf } from "../../efl/appearance/native";
import { pieces } from "../../efl/support/pieces";
import { measures, publishLeastSize, remeasure, type Measure } from "./measures";

/** What native.cc exports, and documents. */
const native = addon as typeof addon & { shieldFromWidget(object: number): void };

/** A widget that is made of canvas objects, and places them itself. */
export abstract class Composite<Events = unknown> extends Efl.Ui.Widget<Events> {
  /** Cuts off what lies outside the widget. */
  readonly #clipper: Efl.Canvas.Rectangle;
  #scale: number;

  protected constructor(parent: Efl.Ui.Widget, properties: Efl.Ui.Widget.Properties<string>) {
    super(parent, properties);
    this.#scale = scaleOf(this);
    this.#clipper = new Efl.Canvas.Rectangle(this);
    pieces.add(stateOf(this.#clipper)!);
    this.groupMemberAdd(this.#clipper);
    measures.set(stateOf(this)!, (isInRow) => this.measure(isInRow));
    for (const event of ["position,changed", "size,changed"]) {
      subscribeInternally(this, event, () => this.groupChange());
    }
    this.groupChange();
  }

  /** @internal */
  abstract measure(isInRow: boolean): Measure;

  /** @internal */
  abstract layOut(area: Eina.Rect): void;

  /** @internal The look, the scale or `disabled` has changed. */
  abstract restyle(): void;

  /** @internal A length in pixels at the widget's scale. */
  scaled(length: number): number {
    return Math.round(length * this.#scale);
  }

  /** @internal Draws an object as a part of the widget. */
  hold<Held extends Efl.Canvas.Object>(object: Held, clipper?: Efl.Canvas.Rectangle): Held {
    native.shieldFromWidget(stateOf(object)!.handle);
    this.groupMemberAdd(object);
    object.clipper = clipper ?? this.#clipper;
    return object;
  }

  /** @internal As `hold`, for an object that the widget has made and the program must not see. */
  addPiece<Piece extends Efl.Canvas.Object>(piece: Piece, clipper?: Efl.Canvas.Rectangle): Piece {
    pieces.add(stateOf(piece)!);
    // Evas shows what is made during a layout only in some later frame.
    piece.visible = true;
    return this.hold(piece, clipper);
  }

  /** @internal Gives a text the look's font, at the widget's scale. */
  useFont(text: Efl.Canvas.Textblock): void {
    ({ font: text.fontFamily, fontSize: text.fontSize } = look());
    text.scale = this.#scale;
  }

  /** @internal The size that it would like has changed. */
  resized(): void {
    this.groupChange();
    remeasure(this);
  }

  override get disabled(): boolean {
    return super.disabled;
  }

  override set disabled(disabled: boolean) {
    super.disabled = disabled;
    this.restyle();
  }

  /** Places the children, when EFL finds that the widget has changed. */
  override groupCalculate(): void {
    this.groupNeedRecalculate = false;
    const area = this.geometry;
    this.#clipper.geometry = area;
    try {
      this.layOut(area);
      publishLeastSize(this, this.measure(false), area.w);
    } catch (error) {
      // A function that the program gave it may have deleted it.
      if (!this.deleted) throw error;
    }
  }

  protected override themeApply(): void {
    super.themeApply();
    this.#scale = scaleOf(this);
    this.restyle();
    this.resized();
  }
}
