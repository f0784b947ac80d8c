import { inspecting, type Overrides } from "../../../lib/runtime/extend";

export const overrides: Overrides = {
  "Desktop.Color_Picker": inspecting("value"),
};
