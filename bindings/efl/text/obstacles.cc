// Once its obstacles have changed, a textblock takes them to have changed for ever, and lays itself
// out for every question. Finding a second line then frees the first. Here the flag is down while
// a range, a point or a cursor is looked for. An obstacle can also leave a line without any item,
// which a cursor that is sent to a point reads all the same.
#include <cstdint>
#include <vector>

#include "exports.h"
#include "interpose.h"
#include "textblock.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::obstacles {
namespace {

struct Flag {
  size_t offset;
  uint8_t mask;
};

// The flag is private. It is the one bit that an update of obstacles sets in a changed textblock.
Flag findFlag(Evas* canvas) {
  Eo* probe = evas_object_textblock_add(canvas);
  evas_object_textblock_text_markup_set(probe, "a");
  auto [data, size] = textblock::dataOf(probe);
  std::vector<uint8_t> before(data, data + size);
  efl_canvas_textblock_obstacles_update(probe);
  std::vector<Flag> changes;
  for (size_t at = 0; at < size; at++) {
    if (uint8_t mask = data[at] & ~before[at]) changes.push_back({at, mask});
  }
  evas_object_del(probe);
  bool isOneBit = changes.size() == 1 && __builtin_popcount(changes[0].mask) == 1;
  return isOneBit ? changes[0] : Flag{};
}

template <class Function, class Cursor, class... Rest>
auto measure(Function original, Cursor* cursor, Rest... rest) {
  textblock::Settled settled(cursor);
  return original(cursor, rest...);
}

// A cursor that is sent to such a line ends up on another.
bool hasEmptyLineAt(const Eo* textblock, int y) {
  Evas_Textblock_Cursor* probe = evas_object_textblock_cursor_new(textblock);
  int asked = evas_textblock_cursor_line_coord_set(probe, y), top = 0, inset = 0;
  int reached = evas_textblock_cursor_line_geometry_get(probe, nullptr, &top, nullptr, nullptr);
  evas_textblock_cursor_free(probe);
  evas_object_textblock_style_insets_get(textblock, nullptr, nullptr, &inset, nullptr);
  return asked >= 0 && (reached != asked || (y + inset >= 0 && top > y + inset));
}

Eina_Bool moveTo(Eina_Bool (*original)(Evas_Textblock_Cursor*, int, int),
                 Evas_Textblock_Cursor* cursor, int x, int y) {
  if (!cursor || !hasEmptyLineAt(textblock::ownerOf(cursor), y))
    return measure(original, cursor, x, y);
  return evas_textblock_cursor_line_coord_set(cursor, y) >= 0;
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool evas_textblock_cursor_char_coord_set(Evas_Textblock_Cursor* cursor,
                                                                  int x, int y) {
  return moveTo(NODE_EFL_ORIGINAL(evas_textblock_cursor_char_coord_set), cursor, x, y);
}

NODE_EFL_INTERPOSE Eina_Bool evas_textblock_cursor_cluster_coord_set(Evas_Textblock_Cursor* cursor,
                                                                     int x, int y) {
  return moveTo(NODE_EFL_ORIGINAL(evas_textblock_cursor_cluster_coord_set), cursor, x, y);
}

NODE_EFL_INTERPOSE int evas_textblock_cursor_line_coord_set(Evas_Textblock_Cursor* cursor, int y) {
  return measure(NODE_EFL_ORIGINAL(evas_textblock_cursor_line_coord_set), cursor, y);
}

NODE_EFL_INTERPOSE int evas_textblock_cursor_geometry_get(const Evas_Textblock_Cursor* cursor,
                                                          int* x, int* y, int* w, int* h,
                                                          Evas_BiDi_Direction* direction,
                                                          Evas_Textblock_Cursor_Type type) {
  return measure(NODE_EFL_ORIGINAL(evas_textblock_cursor_geometry_get), cursor, x, y, w, h,
                 direction, type);
}

NODE_EFL_INTERPOSE Eina_List* evas_textblock_cursor_range_geometry_get(
    const Evas_Textblock_Cursor* first, const Evas_Textblock_Cursor* last) {
  return measure(NODE_EFL_ORIGINAL(evas_textblock_cursor_range_geometry_get), first, last);
}

NODE_EFL_INTERPOSE Eina_Iterator* evas_textblock_cursor_range_simple_geometry_get(
    const Evas_Textblock_Cursor* first, const Evas_Textblock_Cursor* last) {
  return measure(NODE_EFL_ORIGINAL(evas_textblock_cursor_range_simple_geometry_get), first, last);
}

NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_char_coord_set);
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_cluster_coord_set);
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_geometry_get);
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_line_coord_set);
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_range_geometry_get);
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_range_simple_geometry_get);

}  // namespace node_efl::obstacles

node_efl::textblock::Settled::Settled(const void* cursor) {
  const Eo* owner = ownerOf(cursor);
  Evas* canvas = owner ? evas_object_evas_get(owner) : nullptr;
  if (!canvas || efl_invalidating_get(owner)) return;
  static const obstacles::Flag flag = obstacles::findFlag(canvas);
  uint8_t* flags = dataOf(owner).bytes + flag.offset;
  if (!(*flags & flag.mask)) return;
  // This lays it out, with the obstacles.
  efl_canvas_textblock_size_formatted_get(owner);
  flags_ = flags;
  mask_ = flag.mask;
  *flags &= static_cast<uint8_t>(~mask_);
}
