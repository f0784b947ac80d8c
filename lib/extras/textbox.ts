import type { Efl } from "#generated/efl";
import { finishQuietly, receiver, type Base, type Layer } from "../runtime/extend";
import { native } from "./native";

/** Enter types "\n". Left alone it types U+2029, which few other programs take for a line's end. */
export function newlineExtra(Generated: Base<Efl.Ui.Textbox>): Layer {
  return class extends Generated {
    static finalized(textbox: Efl.Ui.Textbox): void {
      native.typeNewlines(receiver(textbox, "constructor").handle);
      finishQuietly();
    }
  };
}
