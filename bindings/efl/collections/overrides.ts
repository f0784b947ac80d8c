import type { Efl } from "#generated/efl";
import {
  inspecting,
  stateOf,
  uninterrupted,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { wrapping, type Member } from "../support/members";
import { PACKING } from "./groups";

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

/** A collection knows of a selected item only if it has heard it being selected. */
function takingSelectionAlong(member: Member): Member {
  return function pack(...args: unknown[]) {
    const [item] = args;
    const isSelected = isLive<Efl.Ui.Item>(item, "Efl.Ui.Item") && item.selected;
    if (!isSelected || !item.container || stateOf(item.container) === stateOf(this)) {
      return member.apply(this, args);
    }
    return uninterrupted(() => {
      item.selected = false;
      try {
        return member.apply(this, args);
      } finally {
        if (!item.deleted) item.selected = true;
      }
    });
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Collection": wrapping(PACKING, takingSelectionAlong),
  "Efl.Ui.Item": itemOverride,
  "Efl.Ui.Selectable": inspecting("selected"),
};
