// Evas splits an item where its line wraps or is cut short, and joins neighbours again for the next
// layout. At times it lists the second part in the wrong place, and that layout then never ends, or
// joins what does not belong together. Here the second part always follows the first.
#include <atomic>

#include "exports.h"
#include "interpose.h"
#include "textblock.h"

namespace node_efl::split_items {
namespace {

// The properties of the two parts of the item that was split last. EFL's threads read the second.
const void* firstPart;
std::atomic<const void*> secondPart;

bool holdsFirstPart(const Eina_List* node) {
  return node && textblock::hasProperties(node->data, firstPart);
}

Eina_List* placeFor(textblock::Item& second, Eina_List* list, Eina_List* asked) {
  if (!second.continuesLast) return asked;
  // It would start a line that goes on across what the ellipsis hides (ellipsis.cc).
  if (textblock::isBeforeEarlyEllipsis()) second.isHidden = true;
  if (holdsFirstPart(asked)) return asked;
  // It means to hide the space before a wrap, and has taken one after it.
  if (asked && holdsFirstPart(asked->next)) {
    second.isHidden = false;
    return asked->next;
  }
  while (list && !holdsFirstPart(list)) list = list->next;
  return list ? list : asked;
}

}  // namespace

// Evas exports it. No installed header declares it.
NODE_EFL_INTERPOSE Eina_Bool evas_common_text_props_split(void* first, void* second, int position) {
  Eina_Bool isSplit = NODE_EFL_ORIGINAL(evas_common_text_props_split)(first, second, position);
  firstPart = first;
  secondPart = second;
  return isSplit;
}

NODE_EFL_INTERPOSE Eina_List* eina_list_append_relative_list(Eina_List* list, const void* item,
                                                             Eina_List* before) {
  if (textblock::hasProperties(item, secondPart.load(std::memory_order_relaxed))) {
    secondPart = nullptr;
    before = placeFor(*static_cast<textblock::Item*>(const_cast<void*>(item)), list, before);
  }
  return NODE_EFL_ORIGINAL(eina_list_append_relative_list)(list, item, before);
}

}  // namespace node_efl::split_items
