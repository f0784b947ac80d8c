import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  inspecting,
  stateOf,
  subscribeInternally,
  type State,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isA, isLive } from "../../efl/support/classes";
import { badState, guarded } from "../../efl/support/guarded";
import { adding, holding } from "../items/adding";
import { skippingDeleted } from "../items/deletion";

const waitingForFocus = new WeakMap<State, Elm.Object>();

/** The naviframe whose top page holds the widget, if that page takes no focus yet. */
function slidingAround(widget: object): State | undefined {
  const above = Reflect.get(widget, "widgetParent") as object | null;
  if (!above) return undefined;
  const isSliding = isA(above, "Elm.Naviframe") && !(widget as Elm.Object).treeFocusAllow;
  return isSliding ? stateOf(above) : slidingAround(above);
}

function naviframeOverride(Generated: Base<Elm.Naviframe>): Layer {
  return class extends Generated {
    static finalized(pages: Elm.Naviframe): void {
      subscribeInternally(pages, "transition,finished", () => {
        const widget = waitingForFocus.get(stateOf(pages)!);
        waitingForFocus.delete(stateOf(pages)!);
        if (widget?.deleted === false) widget.focused = true;
      });
    }

    /** Pushes a page without a title bar. */
    override itemSimplePush(content: Efl.Canvas.Object): Elm.NaviframeItem {
      const item = this.itemPush(null, null, null, content);
      if (!item.deleted) item.setTitleEnabled(false, false);
      return item;
    }

    override get topItem(): Elm.NaviframeItem | null {
      const top = super.topItem;
      return top?.deleted ? (this.items.at(-1) ?? null) : top;
    }

    override get bottomItem(): Elm.NaviframeItem | null {
      const bottom = super.bottomItem;
      return bottom?.deleted ? (this.items[0] ?? null) : bottom;
    }
  };
}

/** A page takes no focus while it slides in, so a widget that asks for it gets it afterwards. */
function focusingLater(Generated: Base<Elm.Object>): Layer {
  return class extends Generated {
    override get focused(): boolean {
      return super.focused;
    }

    override set focused(focused: boolean) {
      super.focused = focused;
      const pages = focused && !this.deleted && slidingAround(this);
      if (pages) waitingForFocus.set(pages, this);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Object": focusingLater,
  "Elm.Naviframe": [
    holding(1, ["prev_btn", "next_btn", null], "itemPush"),
    holding(2, ["prev_btn", "next_btn", null], "itemInsertBefore", "itemInsertAfter"),
    adding(0, "itemPush"),
    adding(1, "itemInsertBefore", "itemInsertAfter"),
    skippingDeleted("items"),
    naviframeOverride,
  ],
  "Elm.Naviframe_Item": inspecting("text"),
};

/** A page lives on while it slides out, but has left the stack that C would search for it. */
function popped(item: unknown) {
  if (!isLive<Elm.NaviframeItem>(item, "Elm.Naviframe_Item")) return false;
  const { items } = item.widget as Elm.Naviframe;
  return !items.includes(item) && badState("the page has been popped");
}

export const guards: Overrides = {
  "Elm.Naviframe": guarded({
    "itemInsertBefore itemInsertAfter": (_: object, neighbour: unknown) => popped(neighbour),
  }),
  "Elm.Naviframe_Item": guarded({ "popTo promote": popped }),
};
