/** The widgets whose items are drawn on demand, by the functions of an item class. */
import {
  COMPARE_ITEMS,
  item,
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  same,
  widget,
  type HeaderRules,
} from "../support/c-api";

const GENERIC_SIGNALS = {
  ...plain("selected unselected activated highlighted unhighlighted realized unrealized", "item"),
  ...plain("pressed released longpressed clicked,double clicked,right moved index,update", "item"),
  ...plain("drag drag,stop drag,start,up drag,start,down drag,start,left drag,start,right", "item"),
  ...plain("item,focused item,unfocused", "item"),
  changed: "void",
};

/** A gengrid divides by the size of its cells. */
const CELL = { min: 1, max: 32767 };

/** The members that rows/overrides.ts gives both a genlist and a gengrid. */
function writtenFor(prefix: string, name: string): HeaderRules["functions"] {
  const members = {
    item_append: ".itemAppend",
    item_prepend: ".itemPrepend",
    item_insert_before: ".itemInsertBefore",
    item_insert_after: ".itemInsertAfter",
    item_sorted_insert: ".itemSortedInsert",
    item_class_new: "ItemClass",
    item_item_class_get: "Item.itemClass",
    item_item_class_update: "Item.itemClass",
  };
  return Object.fromEntries(
    Object.entries(members).map(([c, member]) => [`${prefix}_${c}`, same(name + member)]),
  );
}

export const rules: HeaderRules = {
  types: {
    Ecore_Pos_Map: { name: "Elm.Pos_Map" },
  },
  classes: {
    "Elm.Genlist": widget(
      "elm_genlist",
      "A list or tree of any length. It draws only the rows in view, through their item classes.",
      {
        item: "Elm.Genlist_Item",
        extensions: ["Elm.Scrollable"],
        signals: {
          ...GENERIC_SIGNALS,
          ...plain("expand,request expanded contract,request contracted", "item"),
          ...plain("moved,after moved,before swipe multi,pinch,in multi,pinch,out", "item"),
          ...plain("multi,swipe,up multi,swipe,down multi,swipe,left multi,swipe,right", "item"),
          ...plain("filter,done tree,effect,finished"),
        },
      },
    ),
    "Elm.Genlist_Item": item("elm_genlist_item", "A row of an @Elm.Genlist.", "Elm.Genlist.Item"),
    "Elm.Gengrid": widget(
      "elm_gengrid",
      "A grid of any length. It draws only the cells in view, through their item classes.",
      {
        item: "Elm.Gengrid_Item",
        extensions: ["Elm.Scrollable"],
        signals: {
          ...GENERIC_SIGNALS,
          ...plain("item,reorder,anim,start item,reorder,anim,stop", "item?"),
        },
      },
    ),
    "Elm.Gengrid_Item": item("elm_gengrid_item", "A cell of an @Elm.Gengrid.", "Elm.Gengrid.Item"),
    "Elm.Slideshow": widget("elm_slideshow", "Shows one item at a time, with a transition.", {
      item: "Elm.Slideshow_Item",
      signals: plain("changed transition,end", "item?"),
    }),
    "Elm.Slideshow_Item": item(
      "elm_slideshow_item",
      "A slide of an @Elm.Slideshow.",
      "Elm.Slideshow.Item",
    ),
    "Elm.Combobox": widget("elm_combobox", "A text field with a list of choices that drops down.", {
      parent: "Efl.Ui.Button",
      item: "Elm.Genlist_Item",
      signals: {
        ...plain("changed clicked dismissed expanded filter,done"),
        ...plain("item,pressed item,selected", "item"),
      },
    }),
  },
  functions: {
    ...writtenFor("elm_genlist", "Elm.Genlist"),
    ...writtenFor("elm_gengrid", "Elm.Gengrid"),
    "elm_gen(list|grid)_item_class_(free|ref|unref)": omit(
      "an item class lives while the program or an item refers to it",
      "nothing",
    ),
    "node_efl_elm_(genlist|gengrid|slideshow|combobox)_.*": { hidden: true },
    "node_efl_elm_gen(list|grid)_row_add": { values: { parent: NULLABLE, relative: NULLABLE } },
    "node_efl_elm_(genlist|gengrid|slideshow)_row_sort_in": {
      values: { parent: NULLABLE, compare: COMPARE_ITEMS },
    },
    node_efl_elm_object_item_look_add: {
      values: { style: NULLABLE, decorate_style: NULLABLE, decorate_all_style: NULLABLE },
    },
    node_efl_elm_object_item_rows_connect: { values: { content: { callback: { old: NULLABLE } } } },

    "elm_gen(list|grid)_item_tooltip_text_set": same("Elm.ObjectItem.setTooltipMarkup"),
    "elm_gen(list|grid)_item_tooltip_content_cb_set": same("Elm.ObjectItem.setTooltipContent"),
    "elm_gen(list|grid)_item_tooltip_unset": same("Elm.ObjectItem.tooltipUnset"),
    "elm_gen(list|grid)_item_tooltip_style_[gs]et": same("Elm.ObjectItem.tooltipStyle"),
    "elm_gen(list|grid)_item_tooltip_window_mode_[gs]et": same("Elm.ObjectItem.tooltipWindowMode"),
    "elm_gen(list|grid)_item_cursor_([gs]et|unset)": same("Elm.ObjectItem.cursor"),
    "elm_gen(list|grid)_item_cursor_style_[gs]et": same("Elm.ObjectItem.cursorStyle"),
    "elm_gen(list|grid)_item_cursor_engine_only_[gs]et": same("Elm.ObjectItem.cursorEngineOnly"),
    "elm_gen(list|grid)_selected_items_get": listOf("item"),
    "elm_gen(list|grid)_realized_items_get": listOf("item", true),
    "elm_gen(list|grid)_items_count": { name: "items_count_get" },
    "elm_gen(list|grid)_item_all_contents_unset": {
      values: { l: { name: "contents", type: "list<Efl.Canvas.Object>", move: true } },
    },
    "elm_gen(list|grid)_search_by_text_item_get": {
      name: "search_by_text",
      note: "The pattern is matched against each item's markup.",
      values: { item_to_search_from: { name: "from", nullable: true }, flags: { default: 0 } },
    },

    elm_genlist_filter_set: same("Elm.Genlist.filter"),
    elm_genlist_filter_iterator_new: same("Elm.Genlist.items"),
    elm_genlist_filtered_items_count: same("Elm.Genlist.filteredItemsCount"),
    elm_genlist_block_count_set: { values: { count: { min: 1, max: 2 ** 20 } } },
    "elm_genlist_item_flip_[gs]et": omit(
      "it queues a job that crashes if the item or its list is deleted first",
      "another `itemClass` for the item",
    ),
    elm_genlist_item_parent_get: { name: "parent_item_get" },
    elm_genlist_item_subitems_get: listOf("item"),
    elm_genlist_item_subitems_count: { name: "subitems_count_get" },
    "elm_genlist_item_(show|bring_in)": { values: { type: { default: 1 } } },
    "elm_gengrid_item_(show|bring_in)": { values: { type: { default: 1 } } },

    "elm_gengrid_(group_)?item_size_set": { values: { w: CELL, h: CELL } },
    elm_gengrid_item_custom_size_set: { values: { "*": { min: 0, max: CELL.max } } },
    "elm_gengrid_page_relative_[gs]et": same("Elm.Scrollable.pageRelative"),
    elm_gengrid_page_size_set: same("Elm.Scrollable.pageSize"),
    "elm_gengrid_wheel_disabled_[gs]et": same("Elm.Scrollable.wheelDisabled"),

    elm_slideshow_loop_get: { name: "looping_get" },
    elm_slideshow_loop_set: { name: "looping_set" },
    elm_slideshow_item_add: same("Elm.Slideshow.itemAdd"),
    elm_slideshow_item_sorted_insert: same("Elm.Slideshow.itemSortedInsert"),
    elm_slideshow_items_get: listOf("item"),
    "elm_slideshow_(transitions|layouts)_get": listOf("string"),
    elm_slideshow_layout_set: { values: { layout: { ...NEVER_NULL, kept: true } } },
    "elm_slideshow_cache_(before|after)_set": { values: { count: { min: 0 } } },
  },
};
