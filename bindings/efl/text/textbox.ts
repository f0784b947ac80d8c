/** A textbox keeps Tab on a single line, ignores the scale, and measures its height only once. */
import type { Efl } from "#generated/efl";
import {
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isA } from "../support/classes";

/** The priority of a listener that runs before EFL's own. */
export const BEFORE_EFL = -100;

/** The object that shows a textbox's text, and gets its keys first. */
export const textObjectOf = (box: Efl.Ui.Textbox): Efl.Canvas.Textblock =>
  box.mainCursor.textObject as Efl.Canvas.Textblock;

/** Makes a Tab key move the focus, where a textbox would type it or drop it. */
export function passOnTab(key: Efl.Input.Key): void {
  if (key.keyName !== "Tab") return;
  key.string = null;
  key.keySym = "Tab";
}

function textboxOverride(Generated: Base<Efl.Ui.Textbox>): Layer {
  return class extends Generated {
    static finalized(box: Efl.Ui.Textbox): void {
      const text = textObjectOf(box);
      const onKey = (key: Efl.Input.Key) => text.multiline || passOnTab(key);
      subscribeInternally(text, "key,down", onKey, BEFORE_EFL);

      const children = [...box.childrenIteratorNew()];
      const theme = children.find((child) => isA(child, "Efl.Canvas.Layout")) as Efl.Canvas.Layout;
      const blocks = children.filter((child) => isA(child, "Efl.Canvas.Textblock"));
      const followScale = (): void => {
        for (const block of blocks) (block as Efl.Canvas.Textblock).scale = theme.scale;
      };
      followScale();
      subscribeInternally(box, "theme,changed", followScale);
      subscribeInternally(box, "size,changed", () => text.multiline && box.groupChange());
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Textbox": textboxOverride,
};
