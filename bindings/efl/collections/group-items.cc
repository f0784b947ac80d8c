// A group deletes its first item until it has none, and counts on each to tell it of its end. That
// never finishes for an item that is ending already, or that the group has listed twice.
#include "group-items.h"

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::group_items {
namespace {

// The list is all of the class's private data, unless a later EFL has changed that.
Eina_List** itemsOf(const Eo* object) {
  const Efl_Class* groups = EFL_UI_GROUP_ITEM_CLASS;
  if (!object || !efl_isa(object, groups)) return nullptr;
  size_t size =
      efl_class_memory_size_get(groups) - efl_class_memory_size_get(EFL_UI_DEFAULT_ITEM_CLASS);
  if (size > 2 * sizeof(Eina_List*)) return nullptr;
  return static_cast<Eina_List**>(efl_data_scope_get(object, groups));
}

}  // namespace

void leaveGroup(Eo* item) {
  Eo* group = efl_isa(item, EFL_UI_ITEM_CLASS) ? efl_ui_item_parent_get(item) : nullptr;
  if (Eina_List** items = itemsOf(group)) *items = eina_list_remove(*items, item);
}

// A group calls this just before it lists the item, which it may have listed already.
NODE_EFL_INTERPOSE void efl_ui_item_parent_set(Eo* item, Efl_Ui_Item* group) {
  if (Eina_List** items = itemsOf(group)) *items = eina_list_remove(*items, item);
  NODE_EFL_ORIGINAL(efl_ui_item_parent_set)(item, group);
}

NODE_EFL_INTERPOSE Eina_Bool efl_pack_clear(Eo* container) {
  Eina_List** items = itemsOf(container);
  while (items && *items) {
    Eo* item = static_cast<Eo*>((*items)->data);
    *items = eina_list_remove_list(*items, *items);
    if (!efl_invalidated_get(item) && !efl_invalidating_get(item)) efl_del(item);
  }
  return NODE_EFL_ORIGINAL(efl_pack_clear)(container);
}

}  // namespace node_efl::group_items
