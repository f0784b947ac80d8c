import {
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  same,
  UNUSED,
  widget,
  type HeaderRules,
  type ValueRule,
} from "../support/c-api";

/** A filter frees the text and gives another, or NULL to refuse it. */
const FILTERED: ValueRule = { direction: "inout", move: true, nullable: true };
const builtIn = (settings: string, member: string) => ({
  ...same(`Elm.Entry.${member}`),
  hidden: true,
  values: { data: { type: settings, byRef: true, direction: "in" as const }, text: FILTERED },
});
const MARKUP = { note: "It is markup. `Elm.Entry.utf8ToMarkup` makes markup of plain text." };

export const rules: HeaderRules = {
  classes: {
    "Elm.Entry": widget(
      "elm_entry",
      "Text that the user can edit, on one line or many. The part `guide` shows while it is empty.",
      {
        extensions: ["Elm.Scrollable", "Efl.File"],
        signals: {
          ...plain(`changed activated aborted press longpressed clicked clicked,double clicked,triple
          cursor,changed cursor,changed,manual preedit,changed text,set,done context,open
          selection,start selection,cleared selection,copy selection,cut selection,paste
          maxlength,reached rejected undo,request redo,request`),
          ...plain(
            "anchor,clicked anchor,down anchor,up anchor,in anchor,out",
            "Elm_Entry_Anchor_Info",
          ),
          "anchor,hover,opened": "Elm_Entry_Anchor_Hover_Info",
          // Its payload is always an empty range.
          "selection,changed": "void",
          "changed,user": "Node_Efl_Entry_Change?",
          validate: "Elm_Validate_Content",
        },
      },
    ),
  },
  types: {
    Node_Efl_Entry_Change: { name: "Elm.Entry_Change", values: { content: NEVER_NULL } },
    Elm_Entry_Filter_Accept_Set: { values: { accepted: NULLABLE, rejected: NULLABLE } },
    Elm_Input_Hints: { flags: true },
    Elm_Entry_Anchor_Info: { values: { name: NEVER_NULL } },
    Elm_Entry_Anchor_Hover_Info: { values: { hover: { type: "Elm.Hover", ...NEVER_NULL } } },
    Elm_Validate_Content: { values: { text: NEVER_NULL, signal: UNUSED } },
    Elm_Entry_Item_Provider_Cb: { values: { entry: UNUSED } },
    Elm_Entry_Filter_Cb: { values: { entry: UNUSED, text: FILTERED } },
  },
  functions: {
    "elm_entry_(entry_(set|insert|append)|selection_get)": MARKUP,
    elm_entry_entry_set: { values: { entry: NEVER_NULL } },
    "elm_entry_(entry_get|markup_to_utf8|utf8_to_markup)": { values: { return: NEVER_NULL } },
    elm_entry_file_set: same("Efl.File.load"),
    elm_entry_file_get: same("Efl.File.file"),
    "elm_entry_(markup_filter|item_provider)_remove": { values: { func: { removes: true } } },
    elm_entry_filter_limit_size: builtIn("Elm_Entry_Filter_Limit_Size", "maxCharCount"),
    elm_entry_filter_accept_set: builtIn("Elm_Entry_Filter_Accept_Set", "acceptedChars"),
    elm_entry_calc_force: { name: "text_calc_force" },
    elm_entry_context_menu_item_add: {
      values: {
        icon_file: NULLABLE,
        func: { name: "on_select", callback: { obj: UNUSED, event_info: UNUSED } },
      },
    },
    "elm_entry_context_menu_item_(label|icon)_get": omit(
      "C has no function that gives such an item",
      "the values that were given to `contextMenuItemAdd`",
    ),
    elm_entry_textblock_get: { values: { return: { type: "Efl.Canvas.Textblock" } } },
    elm_entry_imf_context_get: omit(
      "it gives a C structure of Ecore_IMF",
      "the properties that start with `inputPanel`",
    ),
    elm_entry_input_panel_imdata_set: { values: { data: { bytes: 0, length: "len" } } },
    elm_entry_input_panel_imdata_get: omit(
      "C writes to a buffer without knowing its size",
      "the bytes that were given to `setInputPanelImdata`",
    ),
    elm_entry_cursor_geometry_get: { falseIsFine: true },
    // Deprecated.
    elm_entry_scrollbar_policy_set: same("Elm.Scrollable.policy"),
    "elm_entry_bounce_[gs]et": same("Elm.Scrollable.bounce"),
  },
};
