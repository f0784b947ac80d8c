import { inspecting, type Overrides } from "../../../lib/runtime/extend";

export const overrides: Overrides = {
  "Desktop.List": inspecting("count", "selectedIndex"),
};
