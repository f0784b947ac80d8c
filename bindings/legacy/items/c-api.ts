/** What the items of all widgets share. */
import {
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  same,
  UNUSED,
  WIDGET,
  type HeaderRules,
} from "../support/c-api";

export const rules: HeaderRules = {
  types: {
    Elm_Object_Item: { is: "item" },
    Elm_Widget_Item: { is: "item" },
  },
  classes: {
    "Elm.Object_Item": {
      doc: "An entry of a widget, such as a row of a list. It ends with its widget at the latest.",
      prefix: "elm_object_item",
      parent: "Efl.Object",
      instances: ["Elm.Widget.Item"],
      item: "Elm.Object_Item",
      madeBy: "A method of its widget makes an item.",
    },
  },
  functions: {
    elm_object_item_del: same("Elm.ObjectItem.delete"),
    elm_object_item_del_cb_set: same("Efl.Object.on"),
    "elm_object_item_data_[gs]et": same("Elm.ObjectItem.data"),
    "elm_object_item_text_[gs]et": same("Elm.ObjectItem.text"),
    "elm_object_item_content_([gs]et|unset)": same("Elm.ObjectItem.content"),
    "node_efl_elm_object_item_.*": { hidden: true },
    node_efl_elm_object_item_content_set: { values: { content: NULLABLE } },
    node_efl_elm_object_items_get: { ...listOf("item", true), hidden: true },
    // These always make an item. A multibuttonentry's filter or a menu's separator may give none.
    "elm_(list|toolbar|menu|ctxpopup|hoversel|popup|naviframe|index|diskselector|flipselector|segment_control)_item_(append|prepend|insert_.*|sorted_insert|add|state_add|push)|elm_colorselector_palette_color_add":
      { values: { return: NEVER_NULL } },
    "elm_(list|genlist|gengrid)_at_xy_item_get": { name: "item_at" },
    elm_object_item_part_text_get: { name: "part_markup_get" },
    elm_object_item_part_text_set: {
      name: "part_markup_set",
      note: "It takes markup. For plain text, use `part(name).text`.",
      values: { label: { name: "markup" } },
    },
    elm_object_item_domain_translatable_part_text_set: {
      note: "The translation is shown as markup.",
      values: { domain: NULLABLE },
    },
    elm_object_item_domain_part_text_translatable_set: { values: { domain: NULLABLE } },
    elm_object_item_focus_get: { name: "focused_get" },
    elm_object_item_focus_set: { name: "focused_set" },
    elm_object_item_widget_get: { values: { return: { ...WIDGET, nullable: false } } },
    elm_object_item_tooltip_text_set: {
      name: "tooltip_markup_set",
      note: "It takes markup. For plain text, use `tooltipText`.",
      values: { text: { name: "markup" } },
    },
    elm_object_item_tooltip_content_cb_set: {
      name: "set_tooltip_content",
      method: true,
      values: {
        func: { name: "make", callback: { obj: { ...WIDGET, name: "widget" }, item: UNUSED } },
      },
    },
    elm_object_item_tooltip_window_mode_set: {
      falseIsFine: true,
      values: { disable: { name: "own" } },
    },
    elm_object_item_signal_callback_add: { hidden: true, same: "Elm.ObjectItem.signalCallbackAdd" },
    elm_object_item_signal_callback_del: same("Elm.ObjectItem.signalCallbackDel"),
    elm_object_item_access_order_get: listOf("Efl.Canvas.Object"),
    elm_object_item_access_order_set: {
      values: { objs: { type: "list<Efl.Canvas.Object>", move: true } },
    },
    elm_object_item_track_get: { name: "track_count_get" },
    "elm_object_item_focus_next_(object|item)_set": {
      values: { next: NULLABLE, next_item: NULLABLE },
    },
    elm_ctxpopup_item_init: omit("only the widget calls it", "`onSelect` of `itemAppend`"),
  },
};
