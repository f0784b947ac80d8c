/** The widgets that show their items above the rest of the window. */
import {
  item,
  listOf,
  NULLABLE,
  ON_SELECT,
  plain,
  WIDGET,
  widget,
  type HeaderRules,
} from "../support/c-api";

/** C listens to the area that a popup covers, and does not check it. */
const AREA = { values: { parent: { ...WIDGET, nullable: false } } };

export const rules: HeaderRules = {
  classes: {
    "Elm.Menu": widget("elm_menu", "A menu with submenus. It is hidden until `open` is called.", {
      parent: "Efl.Ui.Widget",
      item: "Elm.Menu_Item",
      signals: plain("clicked dismissed"),
    }),
    "Elm.Menu_Item": item("elm_menu_item", "An entry of an @Elm.Menu.", "Elm.Menu.Item"),
    "Elm.Ctxpopup": widget(
      "elm_ctxpopup",
      "A bubble of items or a content that points at its position. It starts hidden.",
      {
        item: "Elm.Ctxpopup_Item",
        signals: { dismissed: "void", "geometry,update": "Eina.Rect" },
      },
    ),
    "Elm.Ctxpopup_Item": item(
      "elm_ctxpopup_item",
      "An entry of an @Elm.Ctxpopup.",
      "Elm.Ctxpopup.Item",
    ),
    "Elm.Hoversel": widget("elm_hoversel", "A button that drops down a short list of choices.", {
      parent: "Elm.Button",
      item: "Elm.Hoversel_Item",
      signals: {
        ...plain("expanded dismissed"),
        ...plain("selected item,focused item,unfocused", "item"),
      },
    }),
    "Elm.Hoversel_Item": item(
      "elm_hoversel_item",
      "A choice of an @Elm.Hoversel.",
      "Elm.Hoversel.Item",
    ),
    "Elm.Popup": widget(
      "elm_popup",
      'A dialog in a window, with a text, a content or items. Its parts are "title,text", "title,icon", and "button1" to "button3".',
      {
        item: "Elm.Popup_Item",
        signals: {
          ...plain("block,clicked dismissed timeout"),
          ...plain("item,focused item,unfocused", "item"),
        },
      },
    ),
    "Elm.Popup_Item": item("elm_popup_item", "An entry of an @Elm.Popup.", "Elm.Popup.Item"),
  },
  functions: {
    "elm_(menu|ctxpopup|hoversel)_items_get": listOf("item"),
    "elm_(ctx)?popup_item_(append|prepend|insert_before|insert_after)": {
      values: { icon: NULLABLE, func: ON_SELECT },
    },
    "elm_(ctxpopup|hoversel)_hover_parent_set": AREA,
    "elm_(ctxpopup_hover|hoversel_hover|menu)_parent_get": { values: { return: WIDGET } },

    elm_menu_item_add: { values: { parent: NULLABLE, icon: NULLABLE, func: ON_SELECT } },
    elm_menu_item_separator_add: {
      note: "It gives null at the top of a menu, and after another separator.",
      values: { parent: NULLABLE },
    },
    elm_menu_item_subitems_get: listOf("item"),
    elm_menu_item_is_separator: { name: "separator_get" },
    elm_menu_item_icon_name_set: { values: { icon: { nullable: false } } },
    elm_menu_parent_get: { name: "menu_parent_get" },
    elm_menu_parent_set: { name: "menu_parent_set", ...AREA },

    node_efl_elm_hoversel_item_close_at_end: { hidden: true },
    elm_hoversel_item_add: {
      values: { icon_file: NULLABLE, icon_type: { default: 0 }, func: ON_SELECT },
    },
  },
};
