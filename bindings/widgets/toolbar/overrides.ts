import type { Desktop } from "#generated/widgets";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { commandsOf, replaceItems } from "../menus/items";

function toolbarOverride(Generated: Base<Desktop.Toolbar>): Layer {
  return class extends Generated {
    /**
     * The items directly below it, in order. Assigning deletes them, and makes one for each set of
     * properties.
     */
    override get items(): Desktop.ToolbarItem[] {
      return commandsOf(this, "Desktop.Toolbar_Item");
    }

    override set items(value: readonly Desktop.ToolbarItem.Properties[]) {
      replaceItems(this, "Desktop.Toolbar_Item", value);
    }
  };
}

export const overrides: Overrides = {
  "Desktop.Toolbar": toolbarOverride,
};
