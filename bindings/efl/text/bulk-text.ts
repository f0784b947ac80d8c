import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  receiver,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

/** What bulk-text.cc exports, and documents. */
const native = addon as typeof addon & {
  changeTextAtOnce(handle: number): void;
};

function changeTextAtOnce<Target extends object>(target: Target, member: string): Target {
  native.changeTextAtOnce(receiver(target, member).handle);
  finishQuietly();
  return target;
}

function bulkTextOverride(Generated: Base<Efl.Ui.Textbox>): Layer {
  return class extends Generated {
    static finalized(textbox: Efl.Ui.Textbox): void {
      changeTextAtOnce(textbox, "constructor");
    }

    override cursorCreate(): Efl.TextCursor.Object {
      return changeTextAtOnce(super.cursorCreate(), "cursorCreate");
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Textbox": bulkTextOverride,
};
