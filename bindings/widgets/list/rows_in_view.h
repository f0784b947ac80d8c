// How rows-in-view.cc, which is in another addon, reads a row view.
#pragma once

#include <stdbool.h>

// The key of the widget's Desktop_Rows_In_View.
#define DESKTOP_ROWS_IN_VIEW "desktop.rows_in_view"

typedef struct {
  int index, count, y, h, depth, arrow;
  bool selected, is_cursor;
  const char *text, *detail;
} Desktop_Row_In_View;

typedef struct Desktop_Rows_In_View {
  // False past the last row that is drawn. It runs none of the program's code.
  bool (*get)(const struct Desktop_Rows_In_View* self, unsigned place, Desktop_Row_In_View* row);
} Desktop_Rows_In_View;
