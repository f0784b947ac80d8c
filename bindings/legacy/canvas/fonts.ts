/** Without a font these objects draw nothing, and crash when they are given a size for it. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Override, Overrides, Properties } from "../../../lib/runtime/extend";
import { badRange, guarded } from "../../efl/support/guarded";

const PROPORTIONAL = "Sans";
const MONOSPACED = "Monospace";
const DEFAULT_SIZE = 12;
// FreeType draws every glyph in full, so a huge one takes all memory.
const LARGEST_SIZE = 1024;

function startingWith(family: string): Override {
  return (Generated: Base<Efl.TextFontProperties>): Layer =>
    class extends Generated {
      static finalized(object: Efl.TextFontProperties, properties: Properties): void {
        // The source counts only for the fonts that are loaded after it.
        const { fontSource } = properties;
        if (typeof fontSource === "string") object.fontSource = fontSource;
        object.fontFamily = family;
        object.fontSize = DEFAULT_SIZE;
      }
    };
}

const sizeGuard = guarded({
  fontSize: (_, size: number) =>
    (size < 1 || size > LARGEST_SIZE) && badRange(`value must be from 1 to ${LARGEST_SIZE}`),
});

export const overrides: Overrides = {
  "Evas.Text": startingWith(PROPORTIONAL),
  "Evas.Textgrid": startingWith(MONOSPACED),
};

export const guards: Overrides = {
  "Evas.Text": sizeGuard,
  "Evas.Textgrid": sizeGuard,
};
