// Backspace asks whether the characters before the cursor form one glyph. At the start of a
// paragraph, Evas looks for them before the start of its buffer.
#include "exports.h"
#include "interpose.h"
#include "textblock.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

// Evas exports it. No installed header declares it.
NODE_EFL_INTERPOSE Eina_Bool evas_textblock_cursor_at_cluster_as_single_glyph(
    Evas_Textblock_Cursor* cursor, Eina_Bool isForward) {
  if (cursor && !isForward) {
    Evas_Textblock_Cursor* start =
        evas_object_textblock_cursor_new(node_efl::textblock::ownerOf(cursor));
    evas_textblock_cursor_copy(cursor, start);
    evas_textblock_cursor_paragraph_char_first(start);
    const bool isAtStart = evas_textblock_cursor_compare(start, cursor) == 0;
    evas_textblock_cursor_free(start);
    if (isAtStart) return EINA_FALSE;
  }
  return NODE_EFL_ORIGINAL(evas_textblock_cursor_at_cluster_as_single_glyph)(cursor, isForward);
}
