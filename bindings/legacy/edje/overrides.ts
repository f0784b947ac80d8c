import type { Edje } from "#generated/legacy";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { isA } from "../../efl/support/classes";
import { toText } from "../support/text";

function edjeOverride(Generated: Base<Edje.Object>): Layer {
  return class extends Generated {
    // For a part that can be edited, C gives the markup.
    override getPartText(part: string): string | null {
      const text = super.getPartText(part);
      const hasMarkup = text !== null && isA(this.getPartObject(part), "Efl.Canvas.Textblock");
      return hasMarkup ? toText(this.getPartMarkup(part)) : text;
    }
  };
}

export const overrides: Overrides = {
  "Edje.Object": edjeOverride,
};
