import { inspecting, type Overrides } from "../../../lib/runtime/extend";

export const overrides: Overrides = {
  "Desktop.Combo_Box": inspecting("selectedItem"),
};
