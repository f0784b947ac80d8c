import type { Efl } from "#generated/efl";
import { finishQuietly, stateOf } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides, Rgba } from "../../../lib/runtime/extend";
import { colorOf, look } from "./look";
import { native } from "./native";
import { ownText, setOwnText, type OwnText, type TextWeight } from "./own-text";
import { mix, type Paint } from "./palette";

function show(button: Efl.Ui.Button, { textColor, fontSize, fontWeight, primary }: OwnText): void {
  const { handle } = stateOf(button)!;
  const { accent, onAccent } = look().palette;
  // Away from the text's colour, so that the text stays legible.
  const away = { r: 255 - onAccent.r, g: 255 - onAccent.g, b: 255 - onAccent.b, a: 255 };
  const fill = (share: number): Rgba | null => (primary ? mix(accent, away, share) : null);
  const ink = textColor === null ? (primary ? onAccent : null) : colorOf(textColor);
  const classes = {
    "/bg/normal/button": fill(0),
    "/bg/hover/button": fill(0.1),
    "/bg/pressed/button": fill(0.25),
    "/fg/normal/button": ink,
    "/fg/pressed/button": ink,
  };
  for (const [name, color] of Object.entries(classes)) {
    native.setWidgetColorClass(
      handle,
      name,
      ...(color ? [color.r, color.g, color.b, color.a] : []),
    );
  }
  native.setWidgetFont(handle, fontSize ?? 0, fontWeight === "bold");
  finishQuietly();
}

function buttonOverride(Generated: Base<Efl.Ui.Button>): Layer {
  return class extends Generated {
    /** Whether it is its form's main action, and so has the accent colour. */
    override get primary(): boolean {
      return ownText(this, "primary").primary;
    }

    override set primary(value: boolean) {
      setOwnText(this, "primary", value, show);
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
  "Efl.Ui.Button": buttonOverride,
};
