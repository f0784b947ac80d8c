import type { Desktop } from "#generated/widgets";
import { inspecting, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { commandsOf, replaceItems } from "./items";

function menuOverride(Generated: Base<Desktop.MenuBar>): Layer {
  return class extends Generated {
    /**
     * The items directly below it, in order. Assigning deletes them, and makes one for each set of
     * properties.
     */
    override get items(): Desktop.MenuItem[] {
      return commandsOf(this, "Desktop.Menu_Item");
    }

    override set items(value: readonly Desktop.MenuItem.Properties[]) {
      replaceItems(this, "Desktop.Menu_Item", value);
    }
  };
}

export const overrides: Overrides = {
  "Desktop.Command": inspecting("shortcut", "disabled"),
  "Desktop.Context_Menu": menuOverride,
  "Desktop.Menu_Bar": menuOverride,
  "Desktop.Menu_Item": menuOverride,
  "Desktop.Remote_Menu": menuOverride,
};
