// When a collection refuses an item because of where its group is, it tells the position manager
// that the item has left, although it never said that it came. The manager's count then wraps.
#include <utility>

#include "exports.h"
#include "group-items.h"
#include "interpose.h"
#include "shifted-items.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::refused_items {
namespace {

// It has its container, and the manager does not know of it yet.
const Eo* arriving;

}  // namespace

NODE_EFL_INTERPOSE void efl_ui_item_container_set(Eo* item, Efl_Ui_Widget* container) {
  if (container)
    arriving = item;
  else
    group_items::leaveGroup(item);
  NODE_EFL_ORIGINAL(efl_ui_item_container_set)(item, container);
}

NODE_EFL_INTERPOSE void efl_ui_position_manager_entity_item_added(Eo* manager, int index,
                                                                  Efl_Gfx_Entity* item) {
  arriving = nullptr;
  shifted_items::follow(manager, shifted_items::kAdded, index);
  NODE_EFL_ORIGINAL(efl_ui_position_manager_entity_item_added)(manager, index, item);
}

NODE_EFL_INTERPOSE void efl_ui_position_manager_entity_item_removed(Eo* manager, int index,
                                                                    Efl_Gfx_Entity* item) {
  const bool isRefused = item && item == std::exchange(arriving, nullptr);
  shifted_items::follow(manager, isRefused ? shifted_items::kRefused : shifted_items::kRemoved,
                        index);
  if (isRefused) return;
  NODE_EFL_ORIGINAL(efl_ui_position_manager_entity_item_removed)(manager, index, item);
}

}  // namespace node_efl::refused_items
