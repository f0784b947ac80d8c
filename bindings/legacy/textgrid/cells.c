#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include "cells.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

// The fields that Evas's cell and both of our structs have.
#define LOOKS_OF(from)                                                            \
  .fg = (from).fg, .bg = (from).bg, .bold = (from).bold, .italic = (from).italic, \
  .underline = (from).underline, .strikethrough = (from).strikethrough,           \
  .fg_extended = (from).fg_extended, .bg_extended = (from).bg_extended

typedef struct {
  Evas_Textgrid_Cell* cells;
  // 0 for a row that the grid does not have.
  int length;
} Row;

static Row row_at(const Evas_Object* obj, int y) {
  Row row = {evas_object_textgrid_cellrow_get(obj, y), 0};
  if (row.cells) evas_object_textgrid_size_get(obj, &row.length, NULL);
  return row;
}

// The program's own locale may know only ASCII.
static int width_of(Eina_Unicode codepoint) {
  static locale_t unicode;
  if (codepoint >= ' ' && codepoint <= '~') return 1;
  if (codepoint < 0xa0) return 0;
  if (!unicode) unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
  locale_t before = uselocale(unicode);
  int width = wcwidth((wchar_t)codepoint);
  uselocale(before);
  return width < 0 ? 1 : width;
}

Node_Efl_Textgrid_Cell* node_efl_evas_object_textgrid_cellrow_get(const Evas_Object* obj, int y,
                                                                  int* count) {
  Row row = row_at(obj, y);
  Node_Efl_Textgrid_Cell* copy = calloc(row.length, sizeof *copy);
  for (int x = 0; x < row.length; x++) {
    Evas_Textgrid_Cell cell = row.cells[x];
    copy[x] = (Node_Efl_Textgrid_Cell){
        .codepoint = cell.codepoint, LOOKS_OF(cell), .double_width = cell.double_width};
  }
  *count = row.length;
  return copy;
}

void node_efl_evas_object_textgrid_cellrow_set(Evas_Object* obj, int y,
                                               const Node_Efl_Textgrid_Cell* cells, int count,
                                               int x) {
  Row row = row_at(obj, y);
  if (count > row.length - x) count = row.length - x;
  for (int i = 0; i < count; i++) {
    row.cells[x + i] = (Evas_Textgrid_Cell){
        .codepoint = cells[i].codepoint, LOOKS_OF(cells[i]), .double_width = cells[i].double_width};
  }
  if (count > 0) evas_object_textgrid_update_add(obj, x, y, count, 1);
}

int node_efl_evas_object_textgrid_write(Evas_Object* obj, int x, int y, const char* text,
                                        const Node_Efl_Textgrid_Style* style) {
  Row row = row_at(obj, y);
  int start = x, index = 0;
  for (Eina_Unicode codepoint; (codepoint = eina_unicode_utf8_next_get(text, &index));) {
    int width = width_of(codepoint);
    for (int half = 0; half < width; half++, x++) {
      if (x < 0 || x >= row.length) continue;
      row.cells[x] = (Evas_Textgrid_Cell){
          .codepoint = half ? 0 : codepoint, LOOKS_OF(*style), .double_width = width > 1};
    }
  }
  if (row.length) evas_object_textgrid_update_add(obj, start, y, x - start, 1);
  return x;
}

char* node_efl_evas_object_textgrid_row_text_get(const Evas_Object* obj, int y) {
  Row row = row_at(obj, y);
  while (row.length && !row.cells[row.length - 1].codepoint) row.length--;
  Eina_Unicode* characters = calloc(row.length + 1, sizeof *characters);
  for (int x = 0, count = 0; x < row.length; x++) {
    Evas_Textgrid_Cell cell = row.cells[x];
    if (cell.codepoint || !cell.double_width)
      characters[count++] = cell.codepoint ? cell.codepoint : ' ';
  }
  char* text = eina_unicode_unicode_to_utf8(characters, NULL);
  free(characters);
  return text;
}

void node_efl_evas_object_textgrid_clear(Evas_Object* obj) {
  int w, h;
  evas_object_textgrid_size_get(obj, &w, &h);
  for (int y = 0; y < h; y++) memset(row_at(obj, y).cells, 0, w * sizeof(Evas_Textgrid_Cell));
  evas_object_textgrid_update_add(obj, 0, 0, w, h);
}
