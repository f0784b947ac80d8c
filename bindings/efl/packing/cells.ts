import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";

function cellsOverride(Generated: Base<Efl.Ui.Table>): Layer {
  return class extends Generated {
    // An error from this C function means that the object is not in this table.
    static refusingHelpers = ["_efl_ui_table_item_date_get"];
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Table": cellsOverride,
};
