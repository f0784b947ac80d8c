import type { Elm } from "#generated/legacy";
import { inspecting, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { adding } from "../items/adding";
import { clearing, skippingDeleted } from "../items/deletion";
import { startingHidden } from "../widget/defaults";

/** What items.h declares. */
type HoverselItem = Elm.HoverselItem & { $close_at_end(): void };

function hoverselOverride(Generated: Base<Elm.Hoversel>): Layer {
  return class extends Generated {
    override itemAdd(...args: Parameters<Elm.Hoversel["itemAdd"]>): Elm.HoverselItem {
      const item = super.itemAdd(...args);
      (item as HoverselItem).$close_at_end();
      return item;
    }
  };
}

export const overrides: Overrides = {
  "Elm.Menu": [
    startingHidden(),
    adding(2, "itemAdd", "itemSeparatorAdd"),
    skippingDeleted("items", "firstItem", "lastItem", "selectedItem"),
  ],
  "Elm.Menu_Item": [
    skippingDeleted("next", "prev", "subitems"),
    clearing("subitemsClear", (item: Elm.MenuItem) => item.subitems),
    inspecting("text"),
  ],
  "Elm.Ctxpopup": [
    startingHidden(),
    adding(0, "itemAppend", "itemPrepend"),
    adding(1, "itemInsertBefore", "itemInsertAfter"),
    skippingDeleted("items", "firstItem", "lastItem", "selectedItem"),
    clearing("clear", (popup: Elm.Ctxpopup) => popup.items),
  ],
  "Elm.Ctxpopup_Item": [skippingDeleted("next", "prev"), inspecting("text")],
  "Elm.Hoversel": [
    hoverselOverride,
    adding(0, "itemAdd"),
    skippingDeleted("items"),
    clearing("clear", (hoversel: Elm.Hoversel) => hoversel.items),
  ],
  "Elm.Hoversel_Item": inspecting("text"),
  "Elm.Popup": adding(0, "itemAppend"),
  "Elm.Popup_Item": inspecting("text"),
};
