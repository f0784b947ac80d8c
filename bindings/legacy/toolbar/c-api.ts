import { item, NULLABLE, ON_SELECT, plain, same, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Toolbar": widget("elm_toolbar", "A row or column of buttons or tabs.", {
      parent: "Efl.Ui.Widget",
      item: "Elm.Toolbar_Item",
      extensions: ["Elm.Scrollable"],
      signals: {
        ...plain("selected unselected clicked clicked,double longpressed", "item"),
        ...plain("item,focused item,unfocused", "item"),
      },
    }),
    "Elm.Toolbar_Item": item(
      "elm_toolbar_item",
      "A button of an @Elm.Toolbar.",
      "Elm.Toolbar_Item",
    ),
    "Elm.Toolbar_Item_State": {
      doc: "Another icon, label and callback that an @Elm.Toolbar_Item can switch to.",
      parent: "Efl.Object",
      handle: { endsWithOwner: true },
      madeBy: "An item's stateAdd makes one.",
    },
  },
  functions: {
    "elm_toolbar_item_(append|prepend|insert_before|insert_after)": {
      values: { icon: NULLABLE, label: NULLABLE, func: ON_SELECT },
    },
    // Its iterator gives private structs.
    elm_toolbar_items_get: same("Elm.Toolbar.items"),
    // It crashes on an item without a label.
    elm_toolbar_item_find_by_label: same("Elm.Toolbar.itemFindByLabel"),
    elm_toolbar_items_count: { name: "items_count_get" },
    elm_toolbar_icon_size_set: { values: { icon_size: { min: 0, max: 4096 } } },
    elm_toolbar_menu_parent_set: { values: { parent: { type: "Efl.Ui.Widget", nullable: false } } },
    elm_toolbar_menu_parent_get: { values: { return: { type: "Efl.Ui.Widget" } } },
    "elm_toolbar_item_(show|bring_in)": { values: { scrollto: { default: 1 } } },
    elm_toolbar_item_menu_get: { values: { return: { type: "Elm.Menu" } } },
    elm_toolbar_item_menu_set: { name: "has_menu_set" },
    elm_toolbar_item_icon_file_set: { values: { key: NULLABLE } },
    elm_toolbar_item_icon_memfile_set: {
      values: { img: { bytes: 0, length: "size", kept: true }, format: NULLABLE, key: NULLABLE },
    },
    elm_toolbar_item_state_add: { values: { icon: NULLABLE, func: ON_SELECT } },
    elm_toolbar_item_state_del: { hidden: true, same: "Elm.ToolbarItem.stateDel" },
  },
};
