import type { Elm } from "#generated/legacy";
import { inspecting, type Overrides } from "../../../lib/runtime/extend";
import { adding, holding, refreshing } from "../items/adding";
import { sorting } from "../items/busy";
import { clearing, skippingDeleted } from "../items/deletion";
import { boxedIcons, boxingIcons } from "../items/icons";

export const overrides: Overrides = {
  "Elm.List": [
    sorting("itemSortedInsert"),
    boxingIcons(1, 2, "itemAppend", "itemPrepend", "itemSortedInsert"),
    boxingIcons(2, 2, "itemInsertBefore", "itemInsertAfter"),
    holding(1, ["start", "end"], "itemAppend", "itemPrepend", "itemSortedInsert"),
    holding(2, ["start", "end"], "itemInsertBefore", "itemInsertAfter"),
    adding(0, "itemAppend", "itemPrepend", "itemSortedInsert"),
    adding(1, "itemInsertBefore", "itemInsertAfter"),
    refreshing(
      (list: Elm.List) => list.go(),
      "itemAppend",
      "itemPrepend",
      "itemInsertBefore",
      "itemInsertAfter",
      "itemSortedInsert",
    ),
    skippingDeleted("items", "selectedItems", "selectedItem", "firstItem", "lastItem"),
    clearing("clear", (list: Elm.List) => list.items),
  ],
  "Elm.List_Item": [
    skippingDeleted("next", "prev"),
    boxedIcons(["start", "end"]),
    inspecting("text"),
  ],
};
