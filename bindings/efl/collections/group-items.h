#pragma once

#include "abi.h"

namespace node_efl::group_items {

// Takes the item off its group's list. A collection that gives up an item does not tell the group.
void leaveGroup(Eo* item);

}  // namespace node_efl::group_items
