#pragma once

#include "abi.h"

namespace node_efl::shifted_items {

enum Change { kAdded, kRemoved, kRefused };

// To be called when the list of the manager's collection has changed at that index.
void follow(const Eo* manager, Change change, unsigned index);

}  // namespace node_efl::shifted_items
