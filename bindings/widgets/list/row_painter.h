// Draws a short run of rows in a genlist. A genlist item costs over a kilobyte and tens of
// microseconds to add and remove, so there is one for each row in view and no more.
#pragma once

#include "support.h"

typedef enum { DESKTOP_NO_ARROW, DESKTOP_LEAF, DESKTOP_COLLAPSED, DESKTOP_EXPANDED } Desktop_Arrow;

// The strings are shared strings, and the row owns them.
typedef struct {
  const char* text;
  const char* icon;
  const char* detail;
  unsigned depth;
  Desktop_Arrow arrow;
  bool selected;
} Desktop_Row_Look;

void desktop_row_look_clear(Desktop_Row_Look* look);

Eo* desktop_row_painter_add(Eo* parent);
void desktop_row_painter_show(Eo* painter, const Desktop_Row_Look* rows, unsigned count);
int desktop_row_painter_row_height(Eo* painter);
// Whether a point this far from the left edge of a row lies on its arrow.
bool desktop_row_painter_on_arrow(const Eo* painter, const Desktop_Row_Look* row, int x);
