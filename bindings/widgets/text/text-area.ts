import { Efl, type Eina } from "#generated/efl";
import { checkBoolean, checkInteger, checkText } from "../../../lib/arguments";
import { look } from "../../efl/appearance/look";
import { textObjectOf } from "../../efl/text/textbox";
import { moveFocus } from "../support/input";
import { SHORT_LENGTH, type Measure } from "../support/measures";
import { assignOwn, caller, inherited, read, type Optional } from "../support/properties";
import {
  INPUT_DEFAULTS,
  inputComposition,
  TextInput,
  type TextInputProperties,
} from "./text-input";

/** @inline */
interface Own {
  rows: number;
  wrap: boolean;
  monospace: boolean;
  acceptsTab: boolean;
  submitOnEnter: boolean;
}

/** What the constructor of a {@link TextArea} can set. */
export interface TextAreaProperties extends TextInputProperties, Optional<Own> {}

const OWN: Own = { rows: 4, wrap: true, monospace: false, acceptsTab: false, submitOnEnter: false };
const DEFAULTS = { ...OWN, ...INPUT_DEFAULTS };
const NATURAL_WIDTH = 280;

/** A field for many lines of plain text, which scrolls. */
export class TextArea<Events = unknown> extends TextInput<Events> {
  /** @internal */
  static composition = inputComposition(DEFAULTS);

  readonly #own = { ...OWN };

  constructor(parent: Efl.Ui.Widget, properties: TextAreaProperties = {}) {
    super(parent, inherited(new.target, properties, DEFAULTS), true);
    this.box.wrap = Efl.TextFormatWrap.Mixed;
    // The scroll bar lies over the text's right edge.
    textObjectOf(this.box).styleApply("right_margin=8");
    this.restyle();
    assignOwn(this, properties, DEFAULTS);
  }

  /** How many lines its natural height shows. The default is 4. */
  get rows(): number {
    return read(this, "rows", this.#own.rows);
  }

  set rows(value: number) {
    this.#own.rows = checkInteger(caller(this, "rows"), "value", value, [1, 1000]);
    this.resized();
  }

  /** Whether a long line is broken. The default is `true`. */
  get wrap(): boolean {
    return read(this, "wrap", this.#own.wrap);
  }

  set wrap(value: boolean) {
    this.#own.wrap = checkBoolean(caller(this, "wrap"), "value", value);
    this.box.wrap = value ? Efl.TextFormatWrap.Mixed : Efl.TextFormatWrap.None;
  }

  /** Whether it uses the system's fixed-width font. */
  get monospace(): boolean {
    return read(this, "monospace", this.#own.monospace);
  }

  set monospace(value: boolean) {
    this.#own.monospace = checkBoolean(caller(this, "monospace"), "value", value);
    this.restyle();
  }

  /** Whether Tab types a tab. Ctrl+Tab and Shift+Tab then still move the focus. */
  get acceptsTab(): boolean {
    return read(this, "acceptsTab", this.#own.acceptsTab);
  }

  set acceptsTab(value: boolean) {
    this.#own.acceptsTab = checkBoolean(caller(this, "acceptsTab"), "value", value);
  }

  /** Whether Enter sends `"submitted"`, as in a chat. Shift+Enter then starts a line. */
  get submitOnEnter(): boolean {
    return read(this, "submitOnEnter", this.#own.submitOnEnter);
  }

  set submitOnEnter(value: boolean) {
    this.#own.submitOnEnter = checkBoolean(caller(this, "submitOnEnter"), "value", value);
  }

  /**
   * Selects the next place after the selection that has this text, going on from the start if need
   * be. Gives its offset, or -1.
   */
  find(text: string, options: { matchCase?: boolean | undefined } = {}): number {
    if (checkText(caller(this, "find"), "text", text) === "") return -1;
    const escaped = text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const pattern = new RegExp(escaped, options.matchCase ? "gu" : "giu");
    pattern.lastIndex = this.selection.end;
    // A search that fails starts the next one from 0.
    const found = pattern.exec(this.text) ?? pattern.exec(this.text);
    if (found) this.select(found.index, found.index + found[0].length);
    return found?.index ?? -1;
  }

  /** @internal */
  override onKey(combination: string, key: Efl.Input.Key): boolean {
    if (key.keyName === "Tab" && !(combination === "Tab" && this.#own.acceptsTab)) {
      const { Next, Previous } = Efl.Ui.Focus.Direction;
      moveFocus(this.box, combination.includes("Shift") ? Previous : Next);
      return true;
    }
    const submits =
      combination === "Ctrl+Enter" || (combination === "Enter" && this.#own.submitOnEnter);
    if (submits) this.submit();
    return submits || super.onKey(combination, key);
  }

  /** @internal */
  override restyle(): void {
    super.restyle();
    const family = this.#own.monospace ? "Monospace" : look().font;
    if (this.box.fontFamily !== family) this.box.fontFamily = family;
  }

  /** @internal */
  measure(): Measure {
    const heightOf = (rows: number): number => rows * this.lineHeight() + this.scaled(16);
    return {
      widths: () => ({ least: this.scaled(SHORT_LENGTH), natural: this.scaled(NATURAL_WIDTH) }),
      heights: () => ({ least: heightOf(1), natural: heightOf(this.#own.rows) }),
    };
  }

  /** @internal */
  layOut(area: Eina.Rect): void {
    this.drawField(area);
    const inset = (left: number, right: number, y: number): Eina.Rect => ({
      x: area.x + this.scaled(left),
      y: area.y + this.scaled(y),
      w: Math.max(0, area.w - this.scaled(left + right)),
      h: Math.max(0, area.h - this.scaled(2 * y)),
    });
    this.hint.geometry = inset(10, 10, 8);
    this.box.geometry = inset(8, 4, 6);
  }
}
