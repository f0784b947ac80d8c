// When a range of several paragraphs is deleted, other cursors in it can be left beyond the end of
// their paragraph. Evas writes there when it next reads or deletes a range between them.
#include "exports.h"
#include "interpose.h"
#include "textblock.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::stray_cursors {
namespace {

void bringBack(const Evas_Textblock_Cursor* cursor) {
  const Eo* owner = textblock::ownerOf(cursor);
  if (!owner) return;
  Evas_Textblock_Cursor* end = evas_object_textblock_cursor_new(owner);
  evas_textblock_cursor_copy(cursor, end);
  evas_textblock_cursor_paragraph_char_last(end);
  if (evas_textblock_cursor_compare(cursor, end) > 0) {
    evas_textblock_cursor_paragraph_char_last(const_cast<Evas_Textblock_Cursor*>(cursor));
  }
  evas_textblock_cursor_free(end);
}

}  // namespace

NODE_EFL_INTERPOSE char* evas_textblock_cursor_range_text_get(const Evas_Textblock_Cursor* first,
                                                              const Evas_Textblock_Cursor* last,
                                                              Evas_Textblock_Text_Type type) {
  bringBack(first);
  bringBack(last);
  return NODE_EFL_ORIGINAL(evas_textblock_cursor_range_text_get)(first, last, type);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_range_text_get);

NODE_EFL_INTERPOSE void evas_textblock_cursor_range_delete(Evas_Textblock_Cursor* first,
                                                           Evas_Textblock_Cursor* last) {
  bringBack(first);
  bringBack(last);
  NODE_EFL_ORIGINAL(evas_textblock_cursor_range_delete)(first, last);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_range_delete);

}  // namespace node_efl::stray_cursors
