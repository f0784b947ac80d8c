import type { Elm } from "#generated/legacy";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { jsClassNamed } from "../../efl/support/classes";

function theme(Generated: Base<Elm.Theme>): Layer {
  return class extends Generated {
    /** Makes a theme with the same files, which can then be changed by itself. */
    override copy(): Elm.Theme {
      const { ref, order, overlayList, extensionList } = this;
      const copy = new (jsClassNamed<typeof Elm.Theme>("Elm.Theme"))();
      if (ref) copy.ref = ref;
      if (order) copy.order = order;
      for (const overlay of overlayList.reverse()) copy.overlayAdd(overlay);
      for (const extension of extensionList) copy.extensionAdd(extension);
      return copy;
    }
  };
}

export const overrides: Overrides = { "Elm.Theme": theme };
