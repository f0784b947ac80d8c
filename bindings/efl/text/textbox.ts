/** A textbox keeps Tab on a single line, ignores the scale, and measures its height only once. */
import type { Efl } from "#generated/efl";
import {
  addon,
  stateOf,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { look, THEMES_FONT } from "../appearance/look";
import { scaleOf } from "../appearance/native";
import { isA } from "../support/classes";
import { BEFORE_EFL } from "../support/priorities";

/** What ../focus/order.cc exports, and documents. */
const native = addon as typeof addon & { passOver(widget: number): void };

/** The object that shows a textbox's text, and gets its keys first. */
export const textObjectOf = (box: Efl.Ui.Textbox): Efl.Canvas.Textblock =>
  box.mainCursor.textObject as Efl.Canvas.Textblock;

/** Makes a Tab key move the focus, where a textbox would type it or drop it. */
function passOnTab(key: Efl.Input.Key): void {
  if (key.keyName !== "Tab") return;
  key.string = null;
  key.keySym = "Tab";
}

/** The scroller inside would be a second stop for Tab, on which keys do nothing. */
function passOverScroller(box: Efl.Ui.Textbox): void {
  let part: unknown = textObjectOf(box);
  for (; part && part !== box; part = Reflect.get(part, "renderParent")) {
    if (isA<Efl.Ui.Scroller>(part, "Efl.Ui.Scroller")) native.passOver(stateOf(part)!.handle);
  }
}

function textboxOverride(Generated: Base<Efl.Ui.Textbox>): Layer {
  return class extends Generated {
    static finalized(box: Efl.Ui.Textbox): void {
      const text = textObjectOf(box);
      const onKey = (key: Efl.Input.Key) => text.multiline || passOnTab(key);
      subscribeInternally(text, "key,down", onKey, BEFORE_EFL);

      const children = [...box.childrenIteratorNew()];
      const blocks = children.filter((child) =>
        isA<Efl.Canvas.Textblock>(child, "Efl.Canvas.Textblock"),
      );
      let shown = THEMES_FONT;
      // A font that the program has chosen stays.
      const followLook = (): void => {
        const { font, fontSize } = look();
        for (const block of blocks) {
          block.scale = scaleOf(box);
          if (font !== shown.font && block.fontFamily === shown.font) block.fontFamily = font;
          if (fontSize !== shown.fontSize && block.fontSize === shown.fontSize)
            block.fontSize = fontSize;
        }
        shown = { font, fontSize };
      };
      followLook();
      subscribeInternally(box, "theme,changed", followLook);
      subscribeInternally(box, "size,changed", () => text.multiline && box.groupChange());
    }

    override get scrollable(): boolean {
      return super.scrollable;
    }

    override set scrollable(scrollable: boolean) {
      super.scrollable = scrollable;
      if (!this.deleted) passOverScroller(this);
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Textbox": textboxOverride,
};
