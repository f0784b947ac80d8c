/** The small widgets with which a user picks among items. */
import {
  COMPARE_ITEMS,
  item,
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  same,
  ON_SELECT,
  plain,
  UNUSED,
  widget,
  type HeaderRules,
} from "../support/c-api";

/** An index keeps its two levels in arrays. */
const LEVEL = { min: 0, max: 1 };
const CHANNELS = { "*": { min: 0, max: 255, straightAlpha: true } };
const FILTER = {
  name: "filter",
  callback: { obj: UNUSED, item_data: UNUSED, item_label: { name: "text" } },
};

export const rules: HeaderRules = {
  classes: {
    "Elm.Index": widget("elm_index", "A strip of letters for jumping through a long list.", {
      item: "Elm.Index_Item",
      signals: {
        ...plain("changed selected clicked", "item"),
        "delay,changed": "item?",
        ...plain("level,up level,down"),
      },
    }),
    "Elm.Index_Item": item("elm_index_item", "A letter of an @Elm.Index.", "Elm.Index.Item"),
    "Elm.Diskselector": widget("elm_diskselector", "A wheel of labels that turns sideways.", {
      parent: "Efl.Ui.Widget",
      item: "Elm.Diskselector_Item",
      extensions: ["Elm.Scrollable"],
      signals: plain("selected clicked", "item"),
    }),
    "Elm.Diskselector_Item": item(
      "elm_diskselector_item",
      "A label of an @Elm.Diskselector.",
      "Elm.Diskselector.Item",
    ),
    "Elm.Flipselector": widget("elm_flipselector", "Shows one label, and flips to the next.", {
      item: "Elm.Flipselector_Item",
      signals: { selected: "item", ...plain("overflowed underflowed") },
    }),
    "Elm.Flipselector_Item": item(
      "elm_flipselector_item",
      "A label of an @Elm.Flipselector.",
      "Elm.Flipselector.Item",
    ),
    "Elm.Segment_Control": widget(
      "elm_segment_control",
      "A row of joined buttons, of which one is selected.",
      { item: "Elm.Segment_Control_Item", signals: { changed: "item" } },
    ),
    "Elm.Segment_Control_Item": item(
      "elm_segment_control_item",
      "A segment of an @Elm.Segment_Control.",
      "Elm.Segment_Control.Item",
    ),
    "Elm.Multibuttonentry": widget(
      "elm_multibuttonentry",
      "A text field that turns each entry into a button, as for tags or recipients.",
      {
        item: "Elm.Multibuttonentry_Item",
        signals: {
          ...plain("clicked contracted expanded expand,state,changed"),
          ...plain("item,added item,clicked item,deleted item,longpressed item,selected", "item"),
        },
      },
    ),
    "Elm.Multibuttonentry_Item": item(
      "elm_multibuttonentry_item",
      "A button of an @Elm.Multibuttonentry.",
      "Elm.Multibuttonentry_Item",
    ),
    "Elm.Colorselector": widget("elm_colorselector", "A palette and sliders to pick a colour.", {
      item: "Elm.Colorselector_Item",
      signals: {
        ...plain("changed changed,user"),
        ...plain("color,item,selected color,item,longpressed", "item"),
      },
    }),
    "Elm.Colorselector_Item": item(
      "elm_colorselector_palette_item",
      "A colour in the palette of an @Elm.Colorselector.",
      "Elm.Color.Item",
    ),
  },
  functions: {
    "elm_(flipselector|multibuttonentry|colorselector_palette)_items_get": listOf("item"),
    // Its list holds the private data of the items.
    elm_diskselector_items_get: same("Elm.Diskselector.items"),
    "elm_(index|diskselector|flipselector|multibuttonentry)_item_(append|prepend|insert_before|insert_after|sorted_insert)":
      { values: { icon: NULLABLE, func: ON_SELECT } },

    elm_index_item_sorted_insert: { values: { cmp_func: COMPARE_ITEMS, cmp_data_func: UNUSED } },
    elm_index_item_find: { same: "Elm.Index.itemFind" },
    elm_index_item_letter_get: { values: { return: NEVER_NULL } },
    "elm_index_(item_level_set|level_go|selected_item_get)": { values: { level: LEVEL } },
    "elm_index_(item|standard)_priority_set": { values: { priority: { min: -1 } } },

    "elm_diskselector_round_enabled_[gs]et": omit(
      "a round selector frees its items' labels twice, and hands out copies of the items",
      "an Elm.Flipselector, which goes round",
    ),
    // C makes that many hidden items, and copies that many characters into a buffer of 1,024 bytes.
    elm_diskselector_display_item_num_set: { values: { num: { min: 3, max: 255 } } },
    elm_diskselector_side_text_max_length_set: { values: { len: { min: 0, max: 255 } } },

    "elm_segment_control_item_(add|insert_at)": { values: { icon: NULLABLE, label: NULLABLE } },
    elm_segment_control_item_selected_get: { name: "selected_item_get" },

    elm_multibuttonentry_entry_get: { values: { return: { type: "Elm.Entry", nullable: false } } },
    "elm_multibuttonentry_item_filter_(append|prepend)": { values: { func: FILTER } },
    elm_multibuttonentry_item_filter_remove: { values: { func: { ...FILTER, removes: true } } },
    elm_multibuttonentry_format_function_set: {
      note: "The function gives markup.",
      values: { format_function: { name: "format", nullable: true, lifetime: "replaced" } },
    },

    "elm_colorselector_(color_set|palette_color_add|palette_item_color_set)": { values: CHANNELS },
    elm_colorselector_palette_name_set: { values: { palette_name: NEVER_NULL } },
    elm_colorselector_color_get: { name: "picked_color_get" },
    elm_colorselector_color_set: { name: "picked_color_set" },
  },
};
