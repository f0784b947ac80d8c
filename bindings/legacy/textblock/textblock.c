#include "textblock.h"

#include <stdlib.h>
#include <string.h>

typedef const Evas_Object_Textblock_Node_Format Node;

Eina_List* node_efl_evas_textblock_formats_get(Evas_Object* obj) {
  Eina_List* formats = NULL;
  Evas_Textblock_Cursor* cursor = evas_object_textblock_cursor_new(obj);
  for (Node* node = evas_textblock_node_format_first_get(obj); node;
       node = evas_textblock_node_format_next_get(node)) {
    Node_Efl_Textblock_Format* format = malloc(sizeof *format);
    evas_textblock_cursor_at_format_set(cursor, node);
    format->text = eina_strdup(evas_textblock_node_format_text_get(node));
    format->pos = evas_textblock_cursor_pos_get(cursor);
    formats = eina_list_append(formats, format);
  }
  evas_textblock_cursor_free(cursor);
  return formats;
}

// False for a tag that takes no room. Of the tags at one place, only the last can be a character.
static Eina_Bool move_to_character(Evas_Textblock_Cursor* cursor, Node* node) {
  Node* next = evas_textblock_node_format_next_get(node);
  if (next) evas_textblock_cursor_at_format_set(cursor, next);
  int next_pos = next ? evas_textblock_cursor_pos_get(cursor) : -1;
  evas_textblock_cursor_at_format_set(cursor, node);
  return evas_textblock_cursor_pos_get(cursor) != next_pos &&
         evas_textblock_cursor_format_is_visible_get(cursor);
}

Eina_Bool node_efl_evas_textblock_format_remove_pair(Evas_Object* obj, int index) {
  Node* node = evas_textblock_node_format_first_get(obj);
  for (; node && index > 0; index--) node = evas_textblock_node_format_next_get(node);
  if (!node) return EINA_FALSE;
  // C leaves other cursors in a paragraph that it has joined to the one before. An edit does not.
  Evas_Textblock_Cursor* cursor = evas_object_textblock_cursor_new(obj);
  if (move_to_character(cursor, node))
    evas_textblock_cursor_char_delete(cursor);
  else
    evas_textblock_node_format_remove_pair(obj, (Evas_Object_Textblock_Node_Format*)node);
  evas_textblock_cursor_free(cursor);
  return EINA_TRUE;
}

const char* node_efl_evas_textblock_cursor_format_get(const Evas_Textblock_Cursor* cur) {
  return evas_textblock_node_format_text_get(evas_textblock_cursor_format_get(cur));
}

unsigned int* node_efl_evas_textblock_fit_size_array_get(const Evas_Object* obj, size_t* count) {
  evas_textblock_fit_size_array_get(obj, NULL, count, 0);
  unsigned int* sizes = calloc(*count, sizeof *sizes);
  if (*count) evas_textblock_fit_size_array_get(obj, sizes, NULL, *count);
  return sizes;
}

void node_efl_textblock_format_free(Node_Efl_Textblock_Format* format) {
  free(format->text);
  free(format);
}

Evas_Textblock_Style* node_efl_textblock_style_copy(const Evas_Textblock_Style* style) {
  Evas_Textblock_Style* copy = evas_textblock_style_new();
  evas_textblock_style_set(copy, evas_textblock_style_get(style));
  return copy;
}
