import {
  CHANNEL,
  ELEMENTARY,
  FINITE,
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  same,
  widget,
} from "../support/c-api";
import type { ClassRule, HeaderRules, ValueRule } from "../support/c-api";

/** Rows and columns count from 1. */
const PLACE: ValueRule = { min: 1, max: 2 ** 30 };
const FONT = { name: NULLABLE, size: { min: 1, max: 1000 } };
const TEXT = { values: { return: NEVER_NULL } };
const ON_STRINGS = "JavaScript's strings do this";

function part(prefix: string, doc: string, fields: ClassRule["fields"]): ClassRule {
  const madeBy = "An Elm.Code makes its file, and that its lines.";
  return { prefix, doc, fields, madeBy, parent: "Efl.Object", handle: {} };
}

export const rules: HeaderRules = {
  classes: {
    "Elm.Code": {
      doc: "Source text with its parsers, which any number of @Elm.Code_Widget can show. Deleting it deletes them.",
      prefix: "elm_code",
      parent: "Efl.Object",
      handle: { free: "node_efl_elm_code_free" },
      adder: "node_efl_elm_code_create",
      fields: { file: NEVER_NULL },
      init: ELEMENTARY,
    },
    "Elm.Code_File": part("elm_code_file", "The lines of an @Elm.Code. It ends with that.", {
      parent: { name: "code", type: "Elm.Code", ...NEVER_NULL },
      mime: {},
    }),
    "Elm.Code_Line": part(
      "elm_code_line",
      "A line of a file. An edit that removes it deletes it.",
      {
        file: NEVER_NULL,
        number: {},
        status: {},
        tokens: { type: "list<Elm_Code_Token>" },
      },
    ),
    "Elm.Code_Widget": widget("elm_code_widget", "Shows and edits source code.", {
      parent: "Efl.Ui.Layout",
      instances: ["Elm.Code_Widget_Legacy"],
      adder: "node_efl_elm_code_widget_add",
      signals: {
        ...plain("line,clicked line,gutter,clicked", "Elm.Code_Line"),
        ...plain(`changed,user cursor,changed code,selection,start code,selection,changed
          code,selection,cleared code,selection,cut code,selection,copy code,selection,paste`),
      },
    }),
    "Elm.Code_Diff_Widget": widget("elm_code_diff_widget", "Shows a unified diff side by side.", {
      parent: "Elm.Panes",
      adder: "node_efl_elm_code_diff_widget_add",
    }),
  },
  functions: {
    elm_code_create: same("Elm.Code"),
    elm_code_free: same("Elm.Code.delete"),
    elm_code_parser_add: same("Elm.Code.parserAdd"),
    elm_code_parser_standard_add: same("Elm.Code.parserStandardAdd"),
    elm_code_callback_fire: same("Elm.CodeWidget.lineRefresh"),
    "elm_code_syntax_.*": same("Elm.CodeWidget.syntaxEnabled"),
    elm_code_line_scope_get: omit("the library does not export it", "the line's leading spaces"),
    "elm_code_text_.*": omit(ON_STRINGS, "`indexOf` and `trim`"),

    // C's own loses blank lines at both ends, and its saving loses the file's mode and any error.
    elm_code_file_open: same("Elm.CodeFile.open"),
    elm_code_file_save: same("Elm.CodeFile.save"),
    "elm_code_file_(new|clear)": same("Elm.CodeFile.text"),
    "elm_code_file_(free|close)": same("Elm.Code.delete"),
    elm_code_file_line_append: same("Elm.CodeFile.lineAppend"),
    elm_code_file_line_insert: same("Elm.CodeFile.lineInsert"),
    "elm_code_(file_line_remove|line_free)": same("Elm.CodeFile.lineRemove"),
    elm_code_file_line_ending_chars_get: same("Elm.CodeFile.lineEnding"),
    elm_code_file_lines_get: { name: "line_count_get" },
    elm_code_file_line_get: { values: { line: { name: "row", ...PLACE } } },
    node_efl_elm_code_file_path_set: { hidden: true, name: "opened" },
    "node_efl_elm_code_(file|line)_text_get": TEXT,
    "node_efl_elm_code_(file|line)_text_set": { values: { text: NEVER_NULL } },

    "elm_code_line_text_([gs]et|insert|remove)": same("Elm.CodeLine.text"),
    "elm_code_line_text_(strpos|contains|substr)": omit(ON_STRINGS, "methods of the line's `text`"),
    elm_code_line_merge_up: same("Elm.CodeLine.mergeUp"),
    elm_code_line_merge_down: same("Elm.CodeLine.mergeDown"),
    elm_code_line_indent_get: TEXT,
    elm_code_line_indent_matching_braces_get: omit(
      "only the widget needs it, when a closing brace is typed",
      "`Elm.CodeLine.indent`",
    ),
    elm_code_line_token_add: {
      note: "`start` and `end` are the offsets of its first and last character in `text`.",
      values: { lines: { min: 1, max: 10000 } },
    },

    elm_code_widget_add: same("Elm.CodeWidget"),
    elm_code_diff_widget_add: same("Elm.CodeDiffWidget"),
    // C takes it only during construction.
    elm_code_widget_code_set: same("Elm.CodeWidget"),
    node_efl_elm_code_widget_add: { values: { code: NULLABLE } },
    node_efl_elm_code_widget_settle: { hidden: true },
    "elm_code_widget_(code|text_between_positions|selection_text)_get": TEXT,
    elm_code_widget_font_get: { values: { name: { move: true, ...NEVER_NULL } } },
    "elm_code_(diff_)?widget_font_set": { values: FONT },
    // Every widget has a `selectionClear`, which empties a clipboard.
    elm_code_widget_selection_clear: { name: "selection_select_none" },
    elm_code_widget_tabstop_set: { values: { tabstop: { min: 1, max: 64 } } },
    elm_code_widget_alpha_set: { values: { alpha: CHANNEL } },
    elm_code_widget_gravity_set: { values: { "*": FINITE } },
    "elm_code_widget_(cursor_position_set|selection_(start|end|select_.*)|text_(between|tabwidth).*)":
      { values: { "*": PLACE } },
  },
};
