#pragma once

#include <Evas.h>

/** Along which sides a textblock changes its font size until the text fits. */
typedef enum {
  NODE_EFL_TEXTBLOCK_FIT_MODE_NONE,   /**< It keeps its font size. */
  NODE_EFL_TEXTBLOCK_FIT_MODE_WIDTH,  /**< The text fits its width. */
  NODE_EFL_TEXTBLOCK_FIT_MODE_HEIGHT, /**< The text fits its height. */
  NODE_EFL_TEXTBLOCK_FIT_MODE_ALL     /**< The text fits both. */
} Node_Efl_Textblock_Fit_Mode;

/** A tag in a textblock. */
typedef struct {
  char* text; /**< What it says, after "+ " if it opens a range and "- " if it closes one. */
  int pos;    /**< Where it is, as a cursor's pos. */
} Node_Efl_Textblock_Format;

#pragma GCC visibility push(default)

/** The tags in the text, in order. */
Eina_List* node_efl_evas_textblock_formats_get(Evas_Object* obj);

/**
 * Removes the tag with this index in formats, and the tag that closes it.
 *
 * @return False if there is no such tag.
 */
Eina_Bool node_efl_evas_textblock_format_remove_pair(Evas_Object* obj, int index);

/** What the tag at the cursor says, if there is one. */
const char* node_efl_evas_textblock_cursor_format_get(const Evas_Textblock_Cursor* cur);

/** The font sizes that are tried to make the text fit. */
unsigned int* node_efl_evas_textblock_fit_size_array_get(const Evas_Object* obj, size_t* count);

// The binding's own, for memory.
void node_efl_textblock_format_free(Node_Efl_Textblock_Format* format);
Evas_Textblock_Style* node_efl_textblock_style_copy(const Evas_Textblock_Style* style);

#pragma GCC visibility pop
