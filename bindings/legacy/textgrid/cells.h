// C writes cells through a pointer into the grid, and then says which ones it has changed.
#pragma once

#include <Evas.h>

/** How characters look. */
typedef struct {
  unsigned char fg;        /**< The colour of the character, as an index into a palette. */
  unsigned char bg;        /**< The colour behind it. */
  Eina_Bool bold;          /**< Whether it is bold. */
  Eina_Bool italic;        /**< Whether it is slanted. */
  Eina_Bool underline;     /**< Whether it is underlined. */
  Eina_Bool strikethrough; /**< Whether it is struck through. */
  Eina_Bool fg_extended;   /**< Whether fg is from the extended palette. */
  Eina_Bool bg_extended;   /**< Whether bg is from the extended palette. */
} Node_Efl_Textgrid_Style;

/** One character of a grid, and how it looks. */
typedef struct {
  unsigned int codepoint;  /**< The character, or 0 for none. */
  unsigned char fg;        /**< The colour of the character, as an index into a palette. */
  unsigned char bg;        /**< The colour behind it. */
  Eina_Bool bold;          /**< Whether it is bold. */
  Eina_Bool italic;        /**< Whether it is slanted. */
  Eina_Bool underline;     /**< Whether it is underlined. */
  Eina_Bool strikethrough; /**< Whether it is struck through. */
  Eina_Bool fg_extended;   /**< Whether fg is from the extended palette. */
  Eina_Bool bg_extended;   /**< Whether bg is from the extended palette. */
  Eina_Bool double_width;  /**< Set on both cells of a wide character. The second holds 0. */
} Node_Efl_Textgrid_Cell;

#pragma GCC visibility push(default)

/** A copy of the cells of a row. */
Node_Efl_Textgrid_Cell* node_efl_evas_object_textgrid_cellrow_get(const Evas_Object* obj, int y,
                                                                  int* count);

/** Replaces cells of a row, from column x on, and redraws them. What does not fit is dropped. */
void node_efl_evas_object_textgrid_cellrow_set(Evas_Object* obj, int y,
                                               const Node_Efl_Textgrid_Cell* cells, int count,
                                               int x);

/**
 * Writes text into a row, and redraws it. A wide character takes two cells, and one without a
 * width, such as a line break, takes none. What lies left or right of the grid is dropped.
 *
 * @return The column after the text, which may lie outside the grid.
 */
int node_efl_evas_object_textgrid_write(Evas_Object* obj, int x, int y, const char* text,
                                        const Node_Efl_Textgrid_Style* style);

/** The characters of a row. An empty cell reads as a space, unless only empty ones follow. */
char* node_efl_evas_object_textgrid_row_text_get(const Evas_Object* obj, int y);

/** Empties every cell, which then has colour 0 of the standard palette. */
void node_efl_evas_object_textgrid_clear(Evas_Object* obj);

#pragma GCC visibility pop
