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
      extensions: ["Elm.Scrollable"],
      signals: {
        ...plain("selected unselected activated highlighted unhighlighted", "item"),
        ...plain("clicked,double clicked,right longpressed swipe", "item"),
        ...plain("item,focused item,unfocused", "item"),
      },
    }),
    "Elm.List_Item": item("elm_list_item", "A row of an @Elm.List.", "Elm.List.Item"),
  },
  functions: {
    "elm_list_(selected_)?items_get": listOf("item"),
    "elm_list_item_(append|prepend|insert_before|insert_after|sorted_insert)": {
      values: { icon: NULLABLE, end: NULLABLE, func: ON_SELECT },
    },
    elm_list_item_sorted_insert: { values: { cmp_func: COMPARE_ITEMS } },
    elm_list_item_prev: { name: "prev_get" },
    elm_list_item_next: { name: "next_get" },
    elm_list_go: { note: "Adding an item does this by itself, before the next frame is drawn." },
  },
};
