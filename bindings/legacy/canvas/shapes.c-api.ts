/** A line of text, and a straight line. */
import {
  canvasObject,
  CHANNEL,
  COORDINATE,
  GIVES_RECTANGLE,
  same,
  sameAs,
  type HeaderRules,
} from "../support/c-api";

export const rules: HeaderRules = {
  types: {
    // A style combines with a direction for its shadow.
    Evas_Text_Style_Type: { flags: true },
  },
  classes: {
    "Evas.Text": canvasObject(
      "evas_object_text",
      "One line of plain text in one font and colour. It takes the size of its text.",
      { extensions: ["Efl.Text", "Efl.Text_Font_Properties", "Efl.Canvas.Filter.Internal"] },
    ),
    "Evas.Line": canvasObject("evas_object_line", "A straight line, one pixel wide.", {}),
  },
  functions: {
    "evas_object_text_text_[gs]et": same("Efl.Text.text"),
    ...sameAs("Efl.TextFontProperties", "evas_object", {
      "text(grid)?_font_[gs]et": "fontFamily",
      "text(grid)?_font_source_[gs]et": "fontSource",
    }),
    ...sameAs("Efl.Gfx.Filter", "evas_object_text", {
      filter_program_set: "filterProgram",
      filter_source_set: "setFilterSource",
    }),
    "evas_object_text_\\w+_color_set": { values: { "*": CHANNEL } },
    evas_object_text_char_pos_get: GIVES_RECTANGLE,
    evas_object_text_char_coords_get: {
      values: { ...GIVES_RECTANGLE.values, x: { name: "at_x" }, y: { name: "at_y" } },
    },
    evas_object_text_ellipsis_set: { values: { ellipsis: { min: -1, max: 1 } } },
    evas_object_line_xy_set: { values: { "*": COORDINATE } },
  },
};
