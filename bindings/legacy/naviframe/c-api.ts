import { item, listOf, NULLABLE, plain, same, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Naviframe": widget(
      "elm_naviframe",
      "A stack of pages, each with a title bar and a button that leads back.",
      {
        item: "Elm.Naviframe_Item",
        signals: plain(
          "item,activated title,clicked title,transition,finished transition,finished",
          "item",
        ),
      },
    ),
    "Elm.Naviframe_Item": item(
      "elm_naviframe_item",
      'A page of an @Elm.Naviframe. Its parts are "subtitle", "icon", "prev_btn" and "next_btn".',
      "Elm.Naviframe.Item",
    ),
  },
  functions: {
    "elm_naviframe_item_(push|insert_before|insert_after)": {
      values: {
        title_label: NULLABLE,
        prev_btn: NULLABLE,
        next_btn: NULLABLE,
        content: NULLABLE,
        item_style: NULLABLE,
      },
    },
    elm_naviframe_item_simple_push: same("Elm.Naviframe.itemSimplePush"),
    elm_naviframe_items_get: listOf("item", true),
    "elm_naviframe_item_style_[gs]et": same("Elm.ObjectItem.style"),
    elm_naviframe_item_title_enabled_set: { values: { transition: { default: 0 } } },
    elm_naviframe_item_pop_cb_set: {
      name: "set_pop_callback",
      method: true,
      values: { func: { name: "may_pop", nullable: true, lifetime: "replaced" } },
    },
  },
};
