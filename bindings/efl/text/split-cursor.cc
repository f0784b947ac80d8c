// Where text changes its direction, Evas shows a cursor at both the character before it and the one
// after. It crashes if a wrap or an ellipsis hides the first. Such a place gets a plain cursor.
#include "exports.h"
#include "interpose.h"
#include "textblock.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

namespace node_efl::split_cursor {
namespace {

Eina_Rectangle placeOf(const Evas_Textblock_Cursor* cursor) {
  Eina_Rectangle place{};
  evas_textblock_cursor_pen_geometry_get(cursor, &place.x, &place.y, &place.w, &place.h);
  return place;
}

bool canFollowHidden(const Evas_Textblock_Cursor* cursor) {
  const Eo* owner = textblock::ownerOf(cursor);
  // This lays the text out.
  const Eina_Rectangle own = placeOf(cursor);
  if (textblock::hasCut(owner)) return true;
  Evas_Textblock_Cursor* before = evas_object_textblock_cursor_new(owner);
  evas_textblock_cursor_copy(cursor, before);
  const bool hasPrevious = evas_textblock_cursor_char_prev(before);
  const Eina_Rectangle previous = placeOf(before);
  evas_textblock_cursor_free(before);
  return hasPrevious && (previous.w == 0 || previous.y != own.y);
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool evas_textblock_cursor_geometry_bidi_get(
    const Evas_Textblock_Cursor* cursor, int* x, int* y, int* w, int* h, int* x2, int* y2, int* w2,
    int* h2, Evas_Textblock_Cursor_Type type) {
  textblock::Settled settled(cursor);
  if (cursor && type == EVAS_TEXTBLOCK_CURSOR_BEFORE && canFollowHidden(cursor)) {
    evas_textblock_cursor_geometry_get(cursor, x, y, w, h, nullptr, type);
    return EINA_FALSE;
  }
  return NODE_EFL_ORIGINAL(evas_textblock_cursor_geometry_bidi_get)(cursor, x, y, w, h, x2, y2, w2,
                                                                    h2, type);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_geometry_bidi_get);

}  // namespace node_efl::split_cursor
