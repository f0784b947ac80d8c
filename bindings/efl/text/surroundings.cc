// A text widget tells an input method its whole text. Wayland ends a program that sends more than
// 4 kB in a message, so the method gets only what lies near the cursor.
#include <algorithm>
#include <map>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore_IMF.h>

namespace node_efl::surroundings {
namespace {

using Reader = Eina_Bool (*)(void* data, Ecore_IMF_Context* context, char** text, int* cursor);

// In characters, on each side.
constexpr int kReach = 400;

auto& readers = *new std::map<Ecore_IMF_Context*, Reader>;

int offsetAfter(const char* text, int offset, int characters) {
  while (characters-- > 0 && text[offset]) eina_unicode_utf8_next_get(text, &offset);
  return offset;
}

Eina_Bool readNearCursor(void* data, Ecore_IMF_Context* context, char** text, int* cursor) {
  int position = 0;
  if (!readers[context](data, context, text, &position)) return false;
  int skipped = text && *text ? std::max(0, position - kReach) : 0;
  if (cursor) *cursor = position - skipped;
  if (!text || !*text) return true;
  int start = offsetAfter(*text, 0, skipped), end = offsetAfter(*text, start, 2 * kReach);
  free(std::exchange(*text, strndup(*text + start, end - start)));
  return true;
}

}  // namespace

NODE_EFL_INTERPOSE void ecore_imf_context_retrieve_surrounding_callback_set(
    Ecore_IMF_Context* context, Reader reader, const void* data) {
  if (reader) readers[context] = std::exchange(reader, readNearCursor);
  NODE_EFL_ORIGINAL(ecore_imf_context_retrieve_surrounding_callback_set)(context, reader, data);
}

NODE_EFL_INTERPOSE void ecore_imf_context_del(Ecore_IMF_Context* context) {
  NODE_EFL_ORIGINAL(ecore_imf_context_del)(context);
  readers.erase(context);
}

}  // namespace node_efl::surroundings
