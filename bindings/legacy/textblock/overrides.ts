import type { Evas } from "#generated/legacy";
import type { Base, Layer, Overrides, Properties } from "../../../lib/runtime/extend";
import { jsClassNamed } from "../../efl/support/classes";
import { badArgument, badRange, guarded } from "../../efl/support/guarded";

const DEFAULT_STYLE = "DEFAULT='font=Sans font_size=12 color=#fff wrap=mixed'";

/** Without a style it has no font, and draws nothing. */
function styled(Generated: Base<Evas.Textblock>): Layer {
  return class extends Generated {
    static finalized(textblock: Evas.Textblock, { style, password }: Properties): void {
      // Evas starts it in password mode, with no replacement character.
      if (password === undefined) textblock.password = false;
      if (style !== undefined) return;
      const Style = jsClassNamed<typeof Evas.TextblockStyle>("Evas.Textblock_Style");
      textblock.style = new Style(null, { text: DEFAULT_STYLE });
    }

    override get replacementChar(): string | null {
      return super.replacementChar;
    }

    override set replacementChar(character: string) {
      super.replacementChar = character;
      this.password = character !== "";
    }
  };
}

export const overrides: Overrides = {
  "Evas.Textblock": styled,
};

export const guards: Overrides = {
  "Evas.Textblock_Cursor": guarded({
    "formatAppend formatPrepend": (_, format: unknown) =>
      typeof format === "string" &&
      format.startsWith("<") &&
      !format.endsWith(">") &&
      badArgument('a format that starts with "<" must end with ">"'),
  }),
  "Evas.Textblock": guarded({
    fitSizeRange: (_, range?: Evas.Textblock["fitSizeRange"]) =>
      Number(range?.minFontSize) > Number(range?.maxFontSize) &&
      badRange("minFontSize must not be above maxFontSize"),
    setFitSizeArray: (_, sizes?: readonly number[]) =>
      sizes?.length === 0 && badArgument("sizes must not be empty"),
  }),
};
