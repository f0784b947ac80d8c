/** A program's text stays text, although some of EFL's widgets store or take it as markup. */
import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  inspecting,
  receiver,
  retain,
  type Base,
  type Layer,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";
import { giving } from "../object/ownership";
import { descriptorOf } from "../support/members";
import { isSpecial, markupToText, textToMarkup } from "./markup";

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  typeNewlines(textbox: number): void;
};

/**
 * Edje escapes the text of a part that can hold markup, and gives it back escaped. The theme
 * decides which parts can, so the text that was given is kept to compare.
 */
function themedTextOverride(Generated: Base<Efl.Text>): Layer {
  // An assignment to `super.text` would search for this each time.
  const setText = descriptorOf(Generated.prototype as object, "text")!.set!;
  return class extends Generated {
    override get text(): string {
      const stored = super.text;
      if (!isSpecial(stored)) return stored;
      const self = receiver(this, "text");
      const given = self.whole.retained?.get(self) as string | undefined;
      return given !== undefined && stored === textToMarkup(given) ? given : stored;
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
function escaping(property: string): Override {
  return (Generated: Base<Efl.Object>) => {
    class Escaping extends Generated {}
    const generated = Generated.prototype as object;
    Object.defineProperty(Escaping.prototype, property, {
      get(this: object) {
        return markupToText(Reflect.get(generated, property, this) as string);
      },
      set(this: object, text: unknown) {
        Reflect.set(generated, property, textToMarkup(text), this);
      },
      configurable: true,
    });
    return Escaping;
  };
}

/** Enter types "\n". Left alone it types U+2029, which few other programs take for a line's end. */
function newlineOverride(Generated: Base<Efl.Ui.Textbox>): Layer {
  return class extends Generated {
    static finalized(textbox: Efl.Ui.Textbox): void {
      native.typeNewlines(receiver(textbox, "constructor").handle);
      finishQuietly();
    }
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Layout_Part_Text": themedTextOverride,
  "Efl.Ui.Alert_Popup_Part_Title": themedTextOverride,
  "Efl.Ui.Button": themedTextOverride,
  "Efl.Ui.Check": themedTextOverride,
  "Efl.Ui.Default_Item": themedTextOverride,
  "Efl.Ui.Frame": themedTextOverride,
  "Efl.Ui.Layout_Part_Text": themedTextOverride,
  "Efl.Ui.Navigation_Bar": themedTextOverride,
  "Efl.Ui.Navigation_Bar_Part_Back_Button": themedTextOverride,
  "Efl.Ui.Progressbar": themedTextOverride,
  "Efl.Ui.Textpath": escaping("text"),
  "Efl.Ui.Textpath_Part": escaping("text"),
  "Efl.Ui.Widget_Scrollable_Content": escaping("scrollableText"),

  "Efl.Canvas.Textblock": giving("cursorCreate"),
  "Efl.Canvas.Textblock_Factory": giving("create"),
  // Logs are passed around, so they show no more of a password than the screen does.
  "Efl.Text": inspecting({ name: "text", rank: -1, maskedBy: "password" }),
  "Efl.Ui.Textbox": [giving("cursorCreate"), newlineOverride],
};
