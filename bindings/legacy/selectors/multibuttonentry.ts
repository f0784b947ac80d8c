import type { Elm } from "#generated/legacy";
import { inspecting, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { badArgument, guarded } from "../../efl/support/guarded";
import { adding } from "../items/adding";
import { clearing, skippingDeleted } from "../items/deletion";
import { toText } from "../support/text";

type Filter = (text: string) => boolean;

const onMarkup = new WeakMap<Filter, Filter>();

/** C gives a filter the markup. Each function has one stand-in, by which C removes it again. */
function givenText(filter: Filter): Filter {
  if (typeof filter !== "function") return filter;
  if (!onMarkup.has(filter)) onMarkup.set(filter, (markup) => filter(toText(markup)));
  return onMarkup.get(filter)!;
}

function filtersOverride(Generated: Base<Elm.Multibuttonentry>): Layer {
  return class extends Generated {
    override itemFilterAppend(filter: Filter): void {
      super.itemFilterAppend(givenText(filter));
    }

    override itemFilterPrepend(filter: Filter): void {
      super.itemFilterPrepend(givenText(filter));
    }

    override itemFilterRemove(filter: Filter): void {
      super.itemFilterRemove(givenText(filter));
    }
  };
}

export const overrides: Overrides = {
  "Elm.Multibuttonentry": [
    filtersOverride,
    adding(0, "itemAppend", "itemPrepend"),
    adding(1, "itemInsertBefore", "itemInsertAfter"),
    skippingDeleted("items", "firstItem", "lastItem", "selectedItem"),
    clearing("clear", (entry: Elm.Multibuttonentry) => entry.items),
  ],
  "Elm.Multibuttonentry_Item": [skippingDeleted("next", "prev"), inspecting("text")],
};

export const guards: Overrides = {
  "Elm.Multibuttonentry": guarded({
    // For any other part, C calls itself until the stack is used up.
    "getPartMarkup setPartMarkup setDomainTranslatablePartText setDomainPartTextTranslatable": (
      _: object,
      part: unknown,
    ) =>
      typeof part === "string" &&
      !["default", "guide"].includes(part) &&
      badArgument('its only text parts are "default" and "guide"'),
  }),
};
