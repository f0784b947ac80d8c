import type { Efl } from "#generated/efl";
import type { Base, Layer } from "../runtime/extras";

/** Enter types "\n". Left alone it types U+2029, which few other programs take for a line's end. */
export function newlineExtra(Generated: Base<Efl.Ui.Textbox>): Layer {
  return class extends Generated {
    static finalized(textbox: Efl.Ui.Textbox): void {
      // Not through the object itself: a subclass's overrides must not run yet.
      const cursor = Reflect.get(
        Generated.prototype,
        "mainCursor",
        textbox,
      ) as Efl.TextCursor.Object;
      (cursor.textObject as Efl.Canvas.Textblock).newlineAsParagraphSeparator = true;
    }
  };
}
