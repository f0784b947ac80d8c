// Evas divides by the height in an item's `relsize=WxH`. Here an item without one takes no room.
#include <cstdio>
#include <cstring>
#include <string>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::flat_items {
namespace {

std::string mended(std::string format) {
  static constexpr char kKey[] = " relsize=";
  for (size_t at = 0; (at = format.find(kKey, at)) != std::string::npos;) {
    at += strlen(kKey);
    int w, h, length;
    bool isSize = sscanf(&format[at], "%ix%i%n", &w, &h, &length) == 2;
    if (isSize && (h == 0 || h == -1)) format.replace(at, length, "0x1");
  }
  return format;
}

// A program's own style goes past the function that changes the theme's (fonts.cc).
void setOwnStyle(Evas_Textblock_Style* style, const char* text) {
  NODE_EFL_ORIGINAL(evas_textblock_style_set)(style, text ? mended(text).c_str() : nullptr);
}
[[maybe_unused]] void* ownStyles = interposedForBindings()["evas_textblock_style_set"] =
    reinterpret_cast<void*>(setOwnStyle);

}  // namespace

// Each tag of markup comes by here.
NODE_EFL_INTERPOSE Eina_Bool evas_textblock_cursor_format_prepend(Evas_Textblock_Cursor* cursor,
                                                                  const char* format) {
  auto* original = NODE_EFL_ORIGINAL(evas_textblock_cursor_format_prepend);
  return original(cursor, format ? mended(format).c_str() : nullptr);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_format_prepend);

NODE_EFL_INTERPOSE Eina_Bool evas_textblock_cursor_format_append(Evas_Textblock_Cursor* cursor,
                                                                 const char* format) {
  auto* original = NODE_EFL_ORIGINAL(evas_textblock_cursor_format_append);
  return original(cursor, format ? mended(format).c_str() : nullptr);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(evas_textblock_cursor_format_append);

NODE_EFL_INTERPOSE void efl_text_formatter_attribute_insert(Efl_Text_Cursor_Object* start,
                                                            Efl_Text_Cursor_Object* end,
                                                            const char* format) {
  auto* original = NODE_EFL_ORIGINAL(efl_text_formatter_attribute_insert);
  original(start, end, format ? mended(format).c_str() : nullptr);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(efl_text_formatter_attribute_insert);

}  // namespace node_efl::flat_items
