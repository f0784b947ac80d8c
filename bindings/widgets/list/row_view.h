// The scrolling, pointer and keyboard that the list and the tree share.
#pragma once

#include "row_painter.h"
#include "rows_in_view.h"
#include "shortcuts.h"

// Those marked with * call the program, which may change or delete anything.
typedef struct {
  void (*prepare)(Eo* widget);  // * Optional: runs before each frame that has changes.
  unsigned (*count)(Eo* widget);
  void (*describe)(Eo* widget, unsigned index, Desktop_Row_Look* look);  // *
  bool (*selected)(Eo* widget, unsigned index);
  int (*cursor)(Eo* widget);  // The row that the arrow keys start from, or -1.
  void (*choose)(Eo* widget, int index, unsigned modifiers);  // * -1 is the space below the rows.
  void (*activate)(Eo* widget, unsigned index);               // *
  void (*toggle)(Eo* widget, unsigned index);                 // * Only for rows with an arrow.
  bool (*key)(Eo* widget, const char* key, unsigned modifiers);  // * True if it took the key.
} Desktop_Row_Provider;

typedef struct {
  Desktop_Rows_In_View readable;  // First, so that its address is the view's.
  Eo* widget;
  const Desktop_Row_Provider* provider;
  Eo* scroller;
  Eo* content;
  Eo* pad;
  Eo* painter;
  Desktop_Task update;
  int row_height;
  int reveal;  // The row to scroll to, or -1.
  bool outdated;
  // The rows that are drawn, and where the first one lies relative to the top of the view.
  Desktop_Row_Look* rows;
  unsigned first;
  unsigned count;
  int offset;
  int pressed;  // The row of the last click, so that a double click needs both on one row.
} Desktop_Row_View;

void desktop_row_view_init(Desktop_Row_View* view, Eo* widget,
                           const Desktop_Row_Provider* provider);
void desktop_row_view_end(Desktop_Row_View* view);

// Draws again, for a new selection or count.
void desktop_row_view_repaint(Desktop_Row_View* view);
// Also asks again for every row in view.
void desktop_row_view_refresh(Desktop_Row_View* view);
void desktop_row_view_reveal(Desktop_Row_View* view, unsigned index);

// row_input.c
void desktop_row_view_listen(Desktop_Row_View* view);
