/** A program's text stays text, although some of EFL's widgets store or take it as markup. */
import type { Efl } from "#generated/efl";
import {
  receiver,
  retain,
  type Base,
  type Extra,
  type Extras,
  type Layer,
} from "../runtime/extend";
import { jsClassNamed } from "./classes";
import { descriptorOf } from "./members";

const SPECIAL_IN_MARKUP = /[<>&"'\n\t\u2029\ufffc]/;

const isSpecial = (text: unknown): text is string =>
  typeof text === "string" && SPECIAL_IN_MARKUP.test(text) && !text.includes("\0");

const util = () => jsClassNamed<typeof Efl.TextMarkupUtil>("Efl.Text_Markup_Util");
const toMarkup = (text: unknown): unknown => (isSpecial(text) ? util().textToMarkup(text) : text);
const toText = (markup: string): string =>
  isSpecial(markup) ? util().markupToText(markup) : markup;

/**
 * Edje escapes the text of a part that can hold markup, and gives it back escaped. The theme
 * decides which parts can, so the text that was given is kept to compare.
 */
function themedTextExtra(Generated: Base<Efl.Text>): Layer {
  // An assignment to `super.text` would search for this each time.
  const setText = descriptorOf(Generated.prototype as object, "text")!.set!;
  return class extends Generated {
    override get text(): string {
      const stored = super.text;
      if (!isSpecial(stored)) return stored;
      const self = receiver(this, "text");
      const given = self.whole.retained?.get(self) as string | undefined;
      return given !== undefined && stored === toMarkup(given) ? given : stored;
    }

    override set text(text: string) {
      const self = receiver(this, "text");
      const special = isSpecial(text);
      // Edje takes a text that equals the stored markup for no change.
      if (special && text === super.text && text !== this.text) setText.call(this, "");
      if (special || self.part || self.retained) retain(self, self, special ? text : undefined);
      setText.call(this, text);
    }
  };
}

/** For a property that is documented as text and taken as markup. */
function escaping(property: string): Extra {
  return (Generated: Base<Efl.Object>) => {
    class Escaping extends Generated {}
    const generated = Generated.prototype as object;
    Object.defineProperty(Escaping.prototype, property, {
      get(this: object) {
        return toText(Reflect.get(generated, property, this) as string);
      },
      set(this: object, text: unknown) {
        Reflect.set(generated, property, toMarkup(text), this);
      },
      configurable: true,
    });
    return Escaping;
  };
}

const THEMED = [
  "Efl.Canvas.Layout_Part_Text",
  "Efl.Ui.Alert_Popup_Part_Title",
  "Efl.Ui.Button",
  "Efl.Ui.Check",
  "Efl.Ui.Default_Item",
  "Efl.Ui.Frame",
  "Efl.Ui.Layout_Part_Text",
  "Efl.Ui.Navigation_Bar",
  "Efl.Ui.Navigation_Bar_Part_Back_Button",
  "Efl.Ui.Progressbar",
];

export const textExtras: Extras = {
  ...Object.fromEntries(THEMED.map((name) => [name, themedTextExtra])),
  "Efl.Ui.Textpath": escaping("text"),
  "Efl.Ui.Textpath_Part": escaping("text"),
  "Efl.Ui.Widget_Scrollable_Content": escaping("scrollableText"),
};
