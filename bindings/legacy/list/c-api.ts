import {
  COMPARE_ITEMS,
  item,
  listOf,
  NULLABLE,
  ON_SELECT,
  plain,
  widget,
  type HeaderRules,
} from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.List": widget("elm_list", "A short list of rows, each with a label and up to two icons.", {
      item: "Elm.List_Item",
      signals: plain("selected unselected activated", "item"),
    }),
    "Elm.List_Item": item("elm_list_item", "A row of an @Elm.List.", "Elm.List.Item"),
  },
  functions: {
    "elm_list_(selected_)?items_get": listOf("item"),
    "elm_list_item_(append|prepend|insert_before|insert_after|sorted_insert)": {
      values: { icon: NULLABLE, end: NULLABLE, func: ON_SELECT },
    },
    elm_list_item_sorted_insert: { values: { cmp_func: COMPARE_ITEMS } },
  },
};
