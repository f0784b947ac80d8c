// A group does not notice when the collection itself takes out one of the group's items. Packed
// again, that item is in the group's list twice, and the group never finishes deleting it.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

// A group calls this just before it lists the item.
NODE_EFL_INTERPOSE void efl_ui_item_parent_set(Eo* item, Efl_Ui_Item* group) {
  const Efl_Class* groups = EFL_UI_GROUP_ITEM_CLASS;
  // The list is all of the class's private data, unless a later EFL has changed that.
  if (group && efl_isa(group, groups) &&
      efl_class_memory_size_get(groups) - efl_class_memory_size_get(EFL_UI_DEFAULT_ITEM_CLASS) <=
          2 * sizeof(Eina_List*)) {
    auto* items = static_cast<Eina_List**>(efl_data_scope_get(group, groups));
    *items = eina_list_remove(*items, item);
  }
  NODE_EFL_ORIGINAL(efl_ui_item_parent_set)(item, group);
}
