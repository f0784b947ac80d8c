import type { Elm } from "#generated/legacy";
import {
  inspecting,
  receiver,
  stateOf,
  string,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isLive } from "../../efl/support/classes";
import { badArgument, badState, errorOf, guarded } from "../../efl/support/guarded";
import { adding } from "../items/adding";
import { skippingDeleted } from "../items/deletion";
import { itemsFrom } from "../items/walk";
import { menuParentProblem } from "../popups/overrides";
import { toOneLine } from "../support/text";

function toolbarOverride(Generated: Base<Elm.Toolbar>): Layer {
  return class extends Generated {
    /** All items, in order. */
    override get items(): Elm.ToolbarItem[] {
      return itemsFrom(this.firstItem);
    }

    /** The first item with this text, or null. */
    override itemFindByLabel(label: string): Elm.ToolbarItem | null {
      const text = string.check(label, receiver(this, "itemFindByLabel"), "itemFindByLabel: label");
      return this.items.find((item) => item.text === text) ?? null;
    }
  };
}

type Item = Elm.ToolbarItem & { $state_del(state: Elm.ToolbarItemState): boolean };

function itemOverride(Generated: Base<Item>): Layer {
  return class extends Generated {
    override stateAdd(
      icon: string | null,
      label: string,
      onSelect?: Elm.ToolbarItemCallback | null,
    ) {
      return super.stateAdd(icon, toOneLine(label), onSelect);
    }

    /** Deletes one of the item's states. If that is the current one, the item is as it was made. */
    override stateDel(state: Elm.ToolbarItemState): void {
      if (this.$state_del(state)) state.delete();
    }
  };
}

export const overrides: Overrides = {
  "Elm.Toolbar": [
    adding(1, "itemAppend", "itemPrepend"),
    adding(2, "itemInsertBefore", "itemInsertAfter"),
    skippingDeleted("firstItem", "lastItem", "selectedItem", "itemsCount"),
    toolbarOverride,
  ],
  "Elm.Toolbar_Item": [skippingDeleted("next", "prev"), itemOverride, inspecting("text")],
};

function keepingMoreItem(Generated: Base<Elm.ToolbarItem>): Layer {
  return class extends Generated {
    override delete(): void {
      const toolbar = this.deleted ? null : (this.widget as Elm.Toolbar);
      if (!toolbar || stateOf(toolbar.moreItem) !== stateOf(this)) return super.delete();
      const problem = badState("the toolbar made this item for its own use, and ends it");
      throw errorOf(problem, receiver(this, "delete"), "delete");
    }
  };
}

export const guards: Overrides = {
  "Elm.Toolbar": guarded<Elm.Toolbar>({
    menuParent: (toolbar, parent: unknown) =>
      toolbar.items.map(({ menu }) => menu && menuParentProblem(menu, parent)).find(Boolean) ||
      false,
  }),
  "Elm.Toolbar_Item": [
    keepingMoreItem,
    guarded({
      // C frees the state without looking whose it is.
      stateDel: (item: Elm.ToolbarItem, state: unknown) =>
        isLive<Elm.ToolbarItemState>(state, "Elm.Toolbar_Item_State") &&
        state.parent !== item &&
        badArgument("the state belongs to another item"),
    }),
  ],
};
