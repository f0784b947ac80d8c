import type { Desktop } from "#generated/widgets";
import { addon, finishQuietly, stateOf } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides, State } from "../../../lib/runtime/extend";
import { colorOf, hexOf } from "../../efl/appearance/look";
import { scaleOf } from "../../efl/appearance/native";
import { ownText, setOwnText, type OwnText, type TextWeight } from "../../efl/appearance/own-text";
import type { Paint } from "../../efl/appearance/palette";
import { after, descriptorOf } from "../../efl/support/members";
import { exactly, measures, remeasure, SHORT_LENGTH, type Measure } from "../support/measures";

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  measureLabel(label: number, width: number): number;
  formatLabel(label: number, format: string): void;
};

// Desktop.Label_Overflow
const GROW = 0;
const WRAP = 1;
const ELLIPSIS = 2;

/** What the program has assigned. A row or column chooses for a label that is left to grow. */
const overflows = new WeakMap<State, Desktop.LabelOverflow>();

function show(label: Desktop.Label, { textColor, fontSize, fontWeight }: OwnText): void {
  const format = [
    textColor !== null && ` color=${hexOf(colorOf(textColor))}`,
    fontSize !== null && ` font_size=${fontSize}`,
    fontWeight === "bold" && " font_weight=Bold",
  ];
  native.formatLabel(stateOf(label)!.handle, format.filter(Boolean).join(""));
  const { textAlign } = label;
  // Assigning a property makes desktop_label.c write the markup again, with the new format.
  label.textAlign = textAlign;
  remeasure(label);
}

function measureText({ handle }: State, width: number): { w: number; h: number } {
  const packed = native.measureLabel(handle, width);
  finishQuietly();
  return { w: Math.floor(packed / 65536), h: packed % 65536 };
}

function labelOverride(Generated: Base<Desktop.Label>): Layer {
  const overflow = descriptorOf(Generated.prototype as object, "overflow")!;

  function measure(label: Desktop.Label, isInRow: boolean): Measure {
    const state = stateOf(label)!;
    const whenCut = overflows.get(state) || (isInRow ? ELLIPSIS : WRAP);
    const natural = measureText(state, 0);
    const use = (wanted: number): void => {
      if (overflow.get!.call(label) !== wanted) overflow.set!.call(label, wanted);
    };
    const least = Math.min(natural.w, Math.round(SHORT_LENGTH * scaleOf(label)));
    return {
      widths: () => ({ least, natural: natural.w }),
      heights(width) {
        if (width >= natural.w || whenCut !== WRAP) return exactly(natural.h);
        use(WRAP);
        return exactly(measureText(state, Math.max(1, width)).h);
      },
      fit: (width) => use(width < natural.w ? whenCut : (overflows.get(state) ?? GROW)),
      isOneLine: true,
    };
  }

  return class extends Generated {
    static finalized(label: Desktop.Label): void {
      measures.set(stateOf(label)!, (isInRow) => measure(label, isInRow));
    }

    override get overflow(): Desktop.LabelOverflow {
      return super.overflow && (overflows.get(stateOf(this)!) ?? GROW);
    }

    override set overflow(wanted: Desktop.LabelOverflow) {
      super.overflow = wanted;
      overflows.set(stateOf(this)!, wanted);
    }

    /** The colour of its text. `null`, the default, is the look's. */
    override get textColor(): Paint | null {
      return ownText(this, "textColor").textColor;
    }

    override set textColor(value: Paint | null) {
      setOwnText(this, "textColor", value, show);
    }

    /** The size of its text. `null`, the default, is the look's. */
    override get fontSize(): number | null {
      return ownText(this, "fontSize").fontSize;
    }

    override set fontSize(value: number | null) {
      setOwnText(this, "fontSize", value, show);
    }

    /** The default is `"normal"`. */
    override get fontWeight(): TextWeight {
      return ownText(this, "fontWeight").fontWeight;
    }

    override set fontWeight(value: TextWeight) {
      setOwnText(this, "fontWeight", value, show);
    }
  };
}

export const overrides: Overrides = {
  "Desktop.Label": [labelOverride, after(["text", "markup", "overflow"], remeasure)],
};
