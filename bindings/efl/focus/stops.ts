/** Tab would stop, with nothing to show for it, on widgets that take no keys. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";

function passedByTab(Generated: Base<Efl.Ui.Widget>): Layer {
  return class extends Generated {
    static finalized(widget: Efl.Ui.Widget): void {
      widget.focusAllow = false;
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Navigation_Bar": passedByTab,
  "Efl.Ui.Navigation_Layout": passedByTab,
  "Efl.Ui.Relative_Container": passedByTab,
  "Efl.Ui.Separator": passedByTab,
};
