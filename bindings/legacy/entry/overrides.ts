import type { Elm } from "#generated/legacy";
import {
  inspecting,
  receiver,
  string,
  treeRole,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { cursorAfter } from "../../efl/text/cursor-after";
import { toMarkup, toText } from "../support/text";

function entryOverride(Generated: Base<Elm.Entry>): Layer {
  return class extends Generated {
    // Filters and the user change the text, so it is read from C and not remembered.
    override get text(): string {
      return toText(this.entry);
    }

    override set text(text: string) {
      this.entry = toMarkup(string.check(text, receiver(this, "text"), "text: value"));
    }

    /** The plain text that shows while the entry is empty. */
    override get guide(): string {
      return this.part("guide").text;
    }

    override set guide(text: string) {
      this.part("guide").text = text;
    }
  };
}

/** C moves the cursor to the start when the text is set. */
function aroundCursor(key: "text" | "markup" | "entry") {
  return (entry: Elm.Entry, value: string): void => {
    const { text, cursorPos } = entry;
    entry[key] = value;
    entry.cursorPos = cursorAfter(text, cursorPos, entry.text);
  };
}

const EDITS = ["changed", "changed,user"];

export const overrides: Overrides = {
  "Elm.Entry": [
    entryOverride,
    inspecting({ name: "text", maskedBy: "password" }),
    treeRole<Elm.Entry>({
      controlled: { text: EDITS, markup: EDITS, entry: EDITS },
      setters: {
        text: aroundCursor("text"),
        markup: aroundCursor("markup"),
        entry: aroundCursor("entry"),
      },
    }),
  ],
};
