import { canvasObject, CHANNEL, each, NEVER_NULL, same, type HeaderRules } from "../support/c-api";

const LOOKS = each("bg bold italic underline strikethrough fg_extended bg_extended", {
  optional: true,
});

export const rules: HeaderRules = {
  types: {
    Evas_Textgrid_Font_Style: { flags: true },
    Node_Efl_Textgrid_Style: { name: "Evas.Textgrid_Style", values: LOOKS },
    Node_Efl_Textgrid_Cell: {
      name: "Evas.Textgrid_Cell",
      values: { ...LOOKS, codepoint: { max: 0x10ffff }, double_width: { optional: true } },
    },
  },
  classes: {
    "Evas.Textgrid": canvasObject(
      "evas_object_textgrid",
      "A grid of characters in one monospaced font, coloured from two palettes, as in a terminal.",
      { extensions: ["Efl.Text_Font_Properties"] },
    ),
  },
  functions: {
    evas_object_textgrid_size_get: { name: "grid_size_get" },
    evas_object_textgrid_size_set: {
      name: "grid_size_set",
      values: { "*": { min: 1, max: 4096 } },
      note: "A new size empties every cell.",
    },
    evas_object_textgrid_cell_size_get: { values: { width: { name: "w" }, height: { name: "h" } } },
    "evas_object_textgrid_palette_[gs]et": { values: each("idx r g b a", CHANNEL) },
    evas_object_textgrid_update_add: { values: { "*": { min: 0, max: 4096 } } },
    evas_object_textgrid_cellrow_get: same("Evas.Textgrid.getCellrow"),
    evas_object_textgrid_cellrow_set: same("Evas.Textgrid.setCellrow"),
    node_efl_evas_object_textgrid_cellrow_get: {
      name: "get_cellrow",
      values: { return: { length: "count", move: true } },
    },
    node_efl_evas_object_textgrid_cellrow_set: {
      name: "set_cellrow",
      values: { cells: { length: "count" }, x: { default: 0, min: 0 } },
    },
    node_efl_evas_object_textgrid_row_text_get: { values: { return: NEVER_NULL } },
    node_efl_evas_object_textgrid_write: { values: { x: { min: -(2 ** 30), max: 2 ** 30 } } },
  },
};
