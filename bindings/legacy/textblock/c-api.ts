import {
  canvasObject,
  COORDINATE,
  each,
  FONT_SIZE,
  GIVES_RECTANGLE,
  listOf,
  NEVER_NULL,
  omit,
  returns,
  same,
  sameAs,
  UNUSED,
  type HeaderRules,
} from "../support/c-api";

const MARKUP = "The text is markup.";
const FIT_MODE = { type: "Node_Efl_Textblock_Fit_Mode" };

export const rules: HeaderRules = {
  types: {
    Node_Efl_Textblock_Fit_Mode: { name: "Evas.Textblock_Fit_Mode" },
    Node_Efl_Textblock_Format: {
      name: "Evas.Textblock_Format",
      free: "node_efl_textblock_format_free",
      values: { text: NEVER_NULL },
    },
  },
  classes: {
    "Evas.Textblock": canvasObject(
      "evas_object_textblock",
      "Lines of markup, drawn as an @Evas.Textblock_Style says.",
      {
        prefix: ["evas_object_textblock", "evas_textblock"],
        parent: "Efl.Canvas.Textblock",
        instances: ["Efl.Canvas.Textblock"],
      },
    ),
    "Evas.Textblock_Style": {
      doc: "The default format and the tags of any number of textblocks.",
      prefix: "evas_textblock_style",
      // A textblock frees its style when it gets another, so one without a wrapper is copied.
      handle: { free: "evas_textblock_style_free", copy: "node_efl_textblock_style_copy" },
      adder: "evas_textblock_style_new",
      init: ["evas_init"],
    },
    "Evas.Textblock_Cursor": {
      doc: "A place in a textblock, counted in code points. It ends with the textblock at the latest.",
      prefix: "evas_textblock_cursor",
      cTypes: ["Efl_Text_Cursor_Handle"],
      handle: { free: "evas_textblock_cursor_free", endsWithOwner: true },
      madeBy: "A textblock's cursorNew makes one.",
    },
  },
  functions: {
    "evas_object_textblock_text_markup_[gs]et": same("Efl.TextMarkup.markup"),
    // It leaves other cursors without a paragraph, on which they crash. An empty text does not.
    evas_object_textblock_clear: same("Efl.Text.text"),
    ...sameAs("Efl.Canvas.Textblock", "evas_object_textblock", {
      style_insets_get: "styleInsets",
      "bidi_delimiters_[gs]et": "bidiDelimiters",
      "legacy_newline_[gs]et": "newlineAsParagraphSeparator",
      size_formatted_get: "sizeFormatted",
      size_native_get: "sizeNative",
      obstacle_add: "obstacleAdd",
      obstacle_del: "obstacleDel",
      obstacles_update: "obstaclesUpdate",
    }),
    ...sameAs("Efl.TextFormat", "evas_object_textblock", {
      "replace_char_[gs]et": "replacementChar",
      "valign_[gs]et": "textVerticalAlign",
    }),
    "evas_textblock_text_(markup_to_utf8|utf8_to_markup)": {
      static: true,
      values: { obj: UNUSED, return: NEVER_NULL },
    },
    // It takes two pointers into one string.
    evas_textblock_escape_string_range_get: same("Evas.Textblock.getEscapeString"),

    evas_textblock_style_get: { name: "text_get", values: { return: NEVER_NULL } },
    evas_textblock_style_set: { name: "text_set", values: { text: NEVER_NULL } },
    "evas_object_textblock_style_(set|user_push)": {
      values: { ts: { name: "style", kept: true } },
    },

    evas_object_textblock_cursor_new: returns({ ...NEVER_NULL, move: true }),
    evas_object_textblock_cursor_get: returns(NEVER_NULL),
    evas_object_textblock_visible_range_get: same("Evas.TextblockCursor.getVisibleRange"),
    evas_object_textblock_text_markup_prepend: {
      class: "Evas.Textblock_Cursor",
      name: "markup_prepend",
      note: MARKUP,
    },
    evas_textblock_cursor_pos_set: { values: { _pos: { name: "pos", min: 0 } } },
    evas_textblock_cursor_visible_range_get: { name: "get_visible_range" },
    evas_textblock_cursor_line_set: { name: "set_line" },
    evas_textblock_cursor_line_coord_set: { name: "set_line_coord" },
    "evas_textblock_cursor_\\w+_coord_set": { values: { "*": COORDINATE } },
    "evas_textblock_cursor_(paragraph_text|content)_get": { note: MARKUP },
    "evas_textblock_cursor_((char|pen|line|format_item)_)?geometry(_bidi)?_get": GIVES_RECTANGLE,
    evas_object_textblock_line_number_geometry_get: GIVES_RECTANGLE,
    evas_textblock_cursor_pen_geometry_get: {
      values: { cpen_x: { name: "x" }, cadv: { name: "advance" } },
    },
    evas_textblock_cursor_range_geometry_get: listOf("Eina.Rect @move", true),
    evas_textblock_cursor_range_simple_geometry_get: returns({
      type: "iterator<Eina.Rect>",
      move: true,
    }),

    // Any edit frees format nodes, so JavaScript gets what they say and never the nodes.
    "evas_textblock_node_format_(first|last|next|prev|list|text)_get":
      same("Evas.Textblock.formats"),
    evas_textblock_node_format_remove_pair: same("Evas.Textblock.formatRemovePair"),
    evas_textblock_cursor_format_get: same("Evas.TextblockCursor.format"),
    "evas_textblock_cursor_(set_at_format|at_format_set)": same("Evas.TextblockCursor.pos"),
    evas_textblock_cursor_range_formats_get: omit(
      "it crashes if the range starts before the first format",
      "`Evas.Textblock.formats`, filtered by `pos`",
    ),
    node_efl_evas_textblock_formats_get: listOf("Node_Efl_Textblock_Format @move", true),
    node_efl_evas_textblock_format_remove_pair: { values: { index: { min: 0 } } },

    // Their result is an error code for arguments that the limits here refuse.
    "evas_textblock_fit_(options|size_range|step_size|size_array)_[gs]et": {
      values: { return: UNUSED },
    },
    evas_textblock_fit_options_get: { values: { p_options: FIT_MODE } },
    evas_textblock_fit_options_set: { values: { options: FIT_MODE } },
    evas_textblock_fit_size_range_set: { values: each("min_font_size max_font_size", FONT_SIZE) },
    evas_textblock_fit_step_size_set: { values: { step_size: FONT_SIZE } },
    evas_textblock_fit_size_array_set: {
      values: { p_size_array: { ...FONT_SIZE, name: "sizes", length: "size_array_len" } },
    },
    evas_textblock_fit_size_array_get: same("Evas.Textblock.getFitSizeArray"),
    node_efl_evas_textblock_fit_size_array_get: {
      name: "get_fit_size_array",
      values: { return: { length: "count", move: true } },
    },
  },
};
