import type { Efl, Eina } from "#generated/efl";
import {
  aborted,
  checkSignal,
  receiver,
  uninterrupted,
  type Base,
  type FutureOptions,
  type Layer,
  type Override,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badRange, badState, guarded, type Problem } from "../support/guarded";
import { wrapping } from "../support/members";

function textblock(Generated: Base<Efl.Canvas.Textblock>): Layer {
  return class extends Generated {
    // Evas skips text that has no font, and never ends if a line should wrap within it.
    static finalized(textblock: Efl.Canvas.Textblock): void {
      if (!textblock.fontFamily) textblock.fontFamily = "Sans";
    }

    // EFL's thread goes on using a textblock that has been deleted, so the layout is done here.
    override asyncLayout(options?: FutureOptions): Promise<Eina.Rect> {
      const self = receiver(this, "asyncLayout");
      const signal = checkSignal(options, self, "asyncLayout");
      return signal?.aborted
        ? aborted(signal)
        : Promise.resolve({ x: 0, y: 0, ...this.sizeFormatted });
    }
  };
}

/** A selection reports each move of its cursors, while they still point into the text that was. */
function unselecting(...members: string[]): Override {
  return wrapping<Efl.Ui.Textbox>(
    members,
    (replace) =>
      function (text: unknown) {
        if (typeof text !== "string" || this.deleted) return replace.call(this, text);
        uninterrupted(() => {
          this.allUnselect();
          const { start, end } = this.selectionCursors;
          end.position = start.position = 0;
          replace.call(this, text);
        });
      },
  );
}

function cursor(Generated: Base<Efl.TextCursor.Object>): Layer {
  return class extends Generated {
    static listenersWait = true;
  };
}

// Efl.Ui.Textpath_Direction's cw_center and ccw_center
const CENTERED = [2, 3];
const centered = new WeakSet<object>();
const NEEDS_TEXT = "a centered direction needs text; EFL computes an angle from its width";

const textpath = guarded<Efl.Ui.Textpath>({
  circularSet(path, _radius: number, _angle: number, direction: number) {
    if (!CENTERED.includes(direction)) return centered.delete(path) && false;
    if (!path.text?.trim()) return badState(NEEDS_TEXT);
    centered.add(path);
    return false;
  },
  text: (path, text: string | null) =>
    centered.has(path) && !String(text ?? "").trim() && badState(NEEDS_TEXT),
});

/** Evas divides by the length of a dash and its gap. */
const dashProblem = (length: number, other: () => number): Problem | false =>
  (length < 0 && badRange("value must not be negative")) ||
  (length === 0 && other() === 0 && badRange("a dash and its gap cannot both be 0"));

const dashes = guarded<Efl.TextStyle>({
  textUnderlineDashedGap: (text, gap: number) =>
    dashProblem(gap, () => text.textUnderlineDashedWidth),
  textUnderlineDashedWidth: (text, width: number) =>
    dashProblem(width, () => text.textUnderlineDashedGap),
});

export const guards: Overrides = {
  "Efl.Text_Style": dashes,
  "Efl.Canvas.Textblock": textblock,
  "Efl.Text_Cursor.Object": cursor,
  "Efl.Ui.Textbox": unselecting("text", "markup"),
  "Efl.Ui.Textpath": textpath,
};
