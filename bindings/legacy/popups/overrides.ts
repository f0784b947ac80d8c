import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import { inspecting, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { leadsTo } from "../../efl/support/chains";
import { isLive } from "../../efl/support/classes";
import { badArgument, guarded, type Problem } from "../../efl/support/guarded";
import { link } from "../../efl/support/links";
import { after } from "../../efl/support/members";
import { windowOf } from "../../efl/window/overrides";
import { adding, holding } from "../items/adding";
import { clearing, skippingDeleted } from "../items/deletion";
import { boxedIcons, boxingIcons } from "../items/icons";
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

/** The default theme does not tell a popup that an item was clicked. Other themes do. */
function reportClicks(item: Elm.PopupItem): void {
  let isReported = false;
  item.signalCallbackAdd("mouse,down,1", "*", () => (isReported = false));
  item.signalCallbackAdd("elm,action,click", "*", () => (isReported = true));
  // This signal queues up behind the theme's own answer to the click.
  item.signalCallbackAdd("mouse,clicked,1", "*", () => item.signalEmit("clicked", "node-efl"));
  item.signalCallbackAdd("clicked", "node-efl", () => {
    if (!isReported) item.signalEmit("elm,action,click", "elm");
  });
}

function popupOverride(Generated: Base<Elm.Popup>): Layer {
  return class extends Generated {
    override itemAppend(...args: Parameters<Elm.Popup["itemAppend"]>): Elm.PopupItem {
      const item = super.itemAppend(...args);
      if (!item.deleted) reportClicks(item);
      return item;
    }
  };
}

/** A menu uses its `menuParent` even after that is deleted, so the window then takes its place. */
function outliveParent(menu: Elm.Menu): void {
  const [parent, window] = [menu.menuParent, windowOf(menu)];
  link(menu, "menuParent", parent === window ? null : parent, () => {
    const outlives = menu.parent !== parent && window?.deleted === false && !window.invalidating;
    if (outlives) menu.menuParent = window;
  });
}

function menuOverride(Generated: Base<Elm.Menu>): Layer {
  return class extends Generated {
    static created = outliveParent;
  };
}

export const overrides: Overrides = {
  "Elm.Menu": [
    startingHidden(),
    menuOverride,
    after(["menuParent"], outliveParent),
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
    boxingIcons(1, 1, "itemAppend", "itemPrepend"),
    boxingIcons(2, 1, "itemInsertBefore", "itemInsertAfter"),
    holding(1, [null], "itemAppend", "itemPrepend"),
    holding(2, [null], "itemInsertBefore", "itemInsertAfter"),
    adding(0, "itemAppend", "itemPrepend"),
    adding(1, "itemInsertBefore", "itemInsertAfter"),
    skippingDeleted("items", "firstItem", "lastItem", "selectedItem"),
    clearing("clear", (popup: Elm.Ctxpopup) => popup.items),
  ],
  "Elm.Ctxpopup_Item": [
    skippingDeleted("next", "prev"),
    boxedIcons(["start", "end"]),
    inspecting("text"),
  ],
  "Elm.Hoversel": [
    hoverselOverride,
    adding(0, "itemAdd"),
    skippingDeleted("items"),
    clearing("clear", (hoversel: Elm.Hoversel) => hoversel.items),
  ],
  "Elm.Hoversel_Item": inspecting("text"),
  "Elm.Popup": [
    popupOverride,
    boxingIcons(1, 1, "itemAppend"),
    holding(1, [null], "itemAppend"),
    adding(0, "itemAppend"),
  ],
  "Elm.Popup_Item": [boxedIcons(["default"]), inspecting("text")],
};

const widgetParentOf = (widget: unknown): unknown =>
  isLive<Efl.Ui.Widget>(widget, "Efl.Ui.Widget")
    ? (Reflect.get(widget, "widgetParent") ?? widget.parent)
    : null;

/** A menu becomes a child of its `menuParent`, which therefore must not lie within it. */
export const menuParentProblem = (menu: Elm.Menu, parent: unknown): Problem | false =>
  leadsTo(parent, menu, widgetParentOf) && badArgument("a menu's parent cannot lie within it");

export const guards: Overrides = {
  "Elm.Menu": guarded<Elm.Menu>({ menuParent: menuParentProblem }),
};
