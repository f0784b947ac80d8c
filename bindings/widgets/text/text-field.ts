import type { Efl, Eina } from "#generated/efl";
import { checkBoolean } from "../../../lib/arguments";
import { exactly, type Measure } from "../support/measures";
import { assignOwn, caller, inherited, read } from "../support/properties";
import {
  INPUT_DEFAULTS,
  inputComposition,
  TextInput,
  type TextInputProperties,
} from "./text-input";

/** What the constructor of a {@link TextField} can set. */
export interface TextFieldProperties extends TextInputProperties {
  password?: boolean | undefined;
}

const DEFAULTS = { password: false, ...INPUT_DEFAULTS };
const LEAST_WIDTH = 60;
const NATURAL_WIDTH = 180;
const HEIGHT = 32;
// The textbox keeps this much room around its text.
const INNER_MARGIN = 2;

/** A field for one line of plain text. A line break that gets into it becomes a space. */
export class TextField<Events = unknown> extends TextInput<Events> {
  /** @internal */
  static composition = inputComposition(DEFAULTS);

  constructor(parent: Efl.Ui.Widget, properties: TextFieldProperties = {}) {
    super(parent, inherited(new.target, properties, DEFAULTS), false);
    this.box.replacementChar = "•";
    this.restyle();
    assignOwn(this, properties, DEFAULTS);
  }

  /** Whether it shows a dot for each character, and lets none be copied. */
  get password(): boolean {
    return read(this, "password", this.box).password;
  }

  set password(value: boolean) {
    this.box.password = checkBoolean(caller(this, "password"), "value", value);
  }

  /** @internal */
  override normalized(text: string): string {
    return text.replace(/\r\n|[\r\n\u2028\u2029]/g, " ");
  }

  /** @internal */
  override onKey(combination: string, key: Efl.Input.Key): boolean {
    if (combination !== "Enter") return super.onKey(combination, key);
    this.submit();
    return true;
  }

  /** @internal */
  measure(): Measure {
    const height = Math.max(this.scaled(HEIGHT), this.lineHeight() + this.scaled(12));
    return {
      widths: () => ({ least: this.scaled(LEAST_WIDTH), natural: this.scaled(NATURAL_WIDTH) }),
      heights: () => exactly(height),
      isOneLine: true,
    };
  }

  /** @internal */
  layOut(area: Eina.Rect): void {
    this.drawField(area);
    const [side, margin, h] = [this.scaled(10), this.scaled(INNER_MARGIN), this.lineHeight()];
    const line = {
      x: area.x + side,
      y: area.y + ((area.h - h) >> 1),
      w: Math.max(0, area.w - 2 * side),
      h,
    };
    this.hint.geometry = line;
    this.box.geometry = {
      x: line.x - margin,
      y: line.y - margin,
      w: line.w + 2 * margin,
      h: h + 2 * margin,
    };
  }
}
