// When a range of several paragraphs is deleted, Evas leaves other cursors in it beyond the end of
// their paragraph, and later reads and writes there. Here they end up where the range was. A
// cursor that has strayed in another way is brought back before a range is used.
#include <algorithm>
#include <unordered_set>
#include <vector>

#include "events.h"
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

// The list is private. It is the one field that a textblock's first cursor sets.
size_t findCursorList(Evas* canvas) {
  Eo* probe = evas_object_textblock_add(canvas);
  auto [data, size] = textblock::dataOf(probe);
  const std::vector<uint8_t> before(data, data + size);
  evas_object_textblock_cursor_new(probe);
  const size_t changed = std::mismatch(before.begin(), before.end(), data).first - before.begin();
  evas_object_del(probe);
  return changed < size ? changed - changed % sizeof(void*) : 0;
}

bool spansParagraphs(const Evas_Textblock_Cursor* start, const Evas_Textblock_Cursor* end) {
  Evas_Textblock_Cursor* next = evas_object_textblock_cursor_new(textblock::ownerOf(start));
  evas_textblock_cursor_copy(start, next);
  const bool spans =
      evas_textblock_cursor_paragraph_next(next) && evas_textblock_cursor_compare(next, end) <= 0;
  evas_textblock_cursor_free(next);
  return spans;
}

// All but the textblock's own first cursor, which Evas looks after.
std::vector<Evas_Textblock_Cursor*> cursorsOf(const Eo* owner) {
  static const size_t listAt = findCursorList(evas_object_evas_get(owner));
  std::vector<Evas_Textblock_Cursor*> cursors;
  auto* node =
      listAt ? *reinterpret_cast<Eina_List**>(textblock::dataOf(owner).bytes + listAt) : nullptr;
  for (; node; node = node->next)
    cursors.push_back(static_cast<Evas_Textblock_Cursor*>(node->data));
  return cursors;
}

void deleteParagraphs(Evas_Textblock_Cursor* start, Evas_Textblock_Cursor* end) {
  const Eo* owner = textblock::ownerOf(start);
  const int position = evas_textblock_cursor_pos_get(start);
  std::unordered_set<Evas_Textblock_Cursor*> inside;
  for (auto* cursor : cursorsOf(owner)) {
    if (evas_textblock_cursor_compare(start, cursor) >= 0 ||
        evas_textblock_cursor_compare(cursor, end) > 0)
      continue;
    // From there Evas takes it to the start of the paragraph, and tells its listeners.
    evas_textblock_cursor_copy(end, cursor);
    inside.insert(cursor);
  }
  events::Holding holding;
  NODE_EFL_ORIGINAL(evas_textblock_cursor_range_delete)(start, end);
  // EFL's own listeners may have freed some.
  Evas_Textblock_Cursor* place = evas_object_textblock_cursor_new(owner);
  evas_textblock_cursor_pos_set(place, position);
  for (auto* cursor : cursorsOf(owner)) {
    if (inside.count(cursor)) evas_textblock_cursor_copy(place, cursor);
  }
  evas_textblock_cursor_free(place);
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
  if (first && last && textblock::ownerOf(first) == textblock::ownerOf(last)) {
    if (evas_textblock_cursor_compare(first, last) > 0) std::swap(first, last);
    if (spansParagraphs(first, last)) return deleteParagraphs(first, last);
  }
  NODE_EFL_ORIGINAL(evas_textblock_cursor_range_delete)(first, last);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_range_delete);

}  // namespace node_efl::stray_cursors
