// A double click selects a word even where there is no line, or no character in it.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

NODE_EFL_INTERPOSE void elm_code_widget_selection_select_word(Evas_Object* widget, unsigned row,
                                                              unsigned column) {
  Elm_Code_Line* line = elm_code_file_line_get(elm_code_widget_code_get(widget)->file, row);
  if (!line || line->length == 0) return;
  NODE_EFL_ORIGINAL(elm_code_widget_selection_select_word)(widget, row, column);
}
