import type { Efl } from "#generated/efl";
import { inspecting, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

function itemOverride(Generated: Base<Efl.Ui.Item>): Layer {
  return class extends Generated {
    override get selected(): boolean {
      return super.selected;
    }

    // Selected a second time, an item of a tab bar deselects itself and the bar is stuck for good.
    override set selected(selected: boolean) {
      if (selected !== super.selected) super.selected = selected;
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Item": itemOverride,
  "Efl.Ui.Selectable": inspecting("selected"),
};
