import { Efl, type Eina } from "#generated/efl";
import { Desktop } from "#generated/widgets";
import { checkInteger } from "../../../lib/arguments";
import { premultiplied, subscribeInternally, type Composition } from "../../../lib/runtime/extend";
import { DESCRIBE, type Description, type Part } from "../../efl/accessibility/accessible";
import { checkPaint, colorOf, look } from "../../efl/appearance/look";
import type { Paint } from "../../efl/appearance/palette";
import { clamp } from "../support/clamp";
import { Composite } from "../support/composite";
import { LEFT_BUTTON, onDrag, onKeys, showPointer } from "../support/input";
import { exactly, SHORT_LENGTH, type Measure } from "../support/measures";
import { assignOwn, caller, inherited, read, type Optional } from "../support/properties";
import { SpanText, type Range } from "./span-text";
import { checkSpans, type Span } from "./spans";

/** The events of a {@link RichText}. */
export interface RichTextEvents {
  /** The user has clicked a link, or pressed Enter on it. It has the span's `link`. */
  "link,clicked": string;
}

/** @inline */
interface Own {
  spans: readonly Span[];
  textColor: Paint;
}

/** What the constructor of a {@link RichText} can set. */
export interface RichTextProperties extends Efl.Ui.Widget.Properties<string>, Optional<Own> {
  text?: string | undefined;
}

const DEFAULTS: Own = { textColor: "text", spans: Object.freeze([]) };
const ASSIGNED = { text: "", ...DEFAULTS };
const NOTHING: Range = { start: 0, end: 0 };

/** Wrapped text with styles, links and pictures, which the user can select and copy. */
export class RichText<Events = unknown> extends Composite<RichTextEvents & Events> {
  static override events = ["link,clicked"];
  static override interfaces = [Efl.Text];
  /** @internal */
  static composition: Composition = { initial: { ...DEFAULTS }, urgent: ["link,clicked"] };

  readonly #own = { ...DEFAULTS };
  readonly #shown = new SpanText(this);
  readonly #marks: Efl.Canvas.Rectangle[] = [];
  /** In the textblock's positions. */
  #selected = NOTHING;
  #hasDragged = false;

  constructor(parent: Efl.Ui.Widget, properties: RichTextProperties = {}) {
    super(parent, inherited(new.target, properties, ASSIGNED));
    const { block } = this.#shown;
    onDrag(block, (pointer) => this.#press(pointer));
    subscribeInternally(block, "pointer,up", (pointer: Efl.Input.Pointer) => {
      const link =
        pointer.button === LEFT_BUTTON && !this.#hasDragged && this.#shown.linkAt(pointer.position);
      if (link && !this.disabled) (this as RichText).emit("link,clicked", link.target);
    });
    subscribeInternally(block, "pointer,move", ({ position }: Efl.Input.Pointer) =>
      showPointer(this, this.#shown.linkAt(position) ? "hand2" : null),
    );
    subscribeInternally(this, "focus,changed", (hasFocus: boolean) => {
      if (!hasFocus) this.#select(NOTHING);
      else if (this.#selected === NOTHING) this.#select(this.#shown.links[0] ?? NOTHING);
    });
    onKeys(this, (combination) => this.#onKey(combination));
    this.restyle();
    assignOwn(this, properties, ASSIGNED);
  }

  /** What it shows. The array and its spans are frozen copies, so assign it anew to change it. */
  get spans(): readonly Span[] {
    return read(this, "spans", this.#own.spans);
  }

  set spans(value: readonly Span[]) {
    this.#own.spans = checkSpans(caller(this, "spans"), value);
    this.#shown.show(this.#own.spans);
    this.#select(NOTHING);
    this.resized();
  }

  /** The colour of the spans that have none. The default is `"text"`. */
  get textColor(): Paint {
    return read(this, "textColor", this.#own.textColor);
  }

  set textColor(value: Paint) {
    this.#own.textColor = checkPaint(caller(this, "textColor"), "value", value);
    this.restyle();
  }

  /** The texts of all spans. Assigning it gives one plain span. */
  get text(): string {
    return this.spans.map(({ text }) => text).join("");
  }

  set text(text: string) {
    this.spans = [{ text }];
  }

  /** The part of `text` that is selected. */
  get selectedText(): string {
    const { start, end } = this.#selected;
    return this.text.slice(this.#shown.offsetOf(start), this.#shown.offsetOf(end));
  }

  /** Selects from one offset of `text` to another, or without any all of it. */
  select(start = 0, end = Infinity): void {
    const who = caller(this, "select");
    const [from, to] = Object.entries({
      start,
      end: end === Infinity ? this.text.length : end,
    }).map(([name, offset]) =>
      this.#shown.positionOf(checkInteger(who, name, offset, [0, Infinity])),
    );
    this.#select({ start: Math.min(from, to), end: Math.max(from, to) });
  }

  /** @internal */
  [DESCRIBE](): Description {
    const shown = this.#shown;
    const parts = shown.links.map((link, id): Part => ({
      id,
      role: "link",
      focusable: true,
      focused: this.focus && link === this.#selected,
      name: this.text.slice(shown.offsetOf(link.start), shown.offsetOf(link.end)),
      area: shown.rectsOf(link)[0] ?? this.geometry,
    }));
    return { role: "text", name: this.text, parts };
  }

  /** @internal */
  restyle(): void {
    const { block } = this.#shown;
    this.useFont(block);
    block.textColor = premultiplied(colorOf(this.disabled ? "muted" : this.#own.textColor));
    this.#shown.show(this.#own.spans);
    this.#select(this.#selected);
  }

  /** @internal */
  measure(): Measure {
    const shown = this.#shown;
    const least = Math.max(shown.widestPicture, this.scaled(SHORT_LENGTH));
    return {
      widths: () => ({
        least: Math.min(least, shown.naturalSize().w),
        natural: shown.naturalSize().w,
      }),
      heights: (width) => exactly(shown.heightFor(width)),
      isOneLine: true,
    };
  }

  /** @internal */
  layOut(area: Eina.Rect): void {
    this.#shown.place(area);
    const rects = this.#shown.rectsOf(this.#selected);
    for (const mark of this.#marks.splice(rects.length)) mark.delete();
    const color = premultiplied({ ...look().palette.accent, a: 70 });
    rects.forEach((geometry, index) => {
      const mark = (this.#marks[index] ??= this.addPiece(new Efl.Canvas.Rectangle(this)));
      Object.assign(mark, { geometry, color, visible: true });
      mark.lowerToBottom();
    });
  }

  #select(range: Range): void {
    this.#selected = range;
    // Tab stops here only for links, but a selection needs the keyboard to be copied.
    this.focusAllow = this.#shown.links.length > 0 || range.start < range.end;
    this.groupChange();
  }

  #press(pointer: Efl.Input.Pointer): ((to: Eina.Position2D) => void) | undefined {
    if (this.disabled) return undefined;
    const anchor = this.#shown.positionAt(pointer.position);
    const choose = (range: Range): void => {
      this.#select(range);
      this.#hasDragged = range.start < range.end;
      if (this.#hasDragged && !this.focus) this.grabFocus();
    };
    if (pointer.tripleClick) choose({ start: 0, end: this.#shown.positionOf(Infinity) });
    else if (pointer.doubleClick) choose(this.#shown.wordAt(anchor));
    else {
      choose({ start: anchor, end: anchor });
      return (to) => {
        const at = this.#shown.positionAt(to);
        choose({ start: Math.min(anchor, at), end: Math.max(anchor, at) });
      };
    }
    return undefined;
  }

  #onKey(combination: string): boolean {
    const { links } = this.#shown;
    const current = links.findIndex((link) => link === this.#selected);
    const step = { Left: -1, Right: 1 }[combination];
    if (combination === "Ctrl+C") Desktop.Clipboard.writeText(this, this.selectedText);
    else if (combination === "Ctrl+A") this.select();
    else if (step && links.length > 0)
      this.#select(links[clamp(current + step, 0, links.length - 1)]);
    else if (combination === "Enter" && current >= 0) {
      (this as RichText).emit("link,clicked", links[current].target);
    } else return false;
    return true;
  }
}
