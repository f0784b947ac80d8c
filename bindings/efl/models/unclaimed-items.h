// A view whose model changes cancels its requests for items. Those that its factory has made by
// then belong to nobody, and stay on screen in the window's corner.
#pragma once

#include "exports.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::unclaimed_items {

// Gives each of a request's items back to its factory, unless the view has taken it in a moment.
void releaseLater(Eo* factory, const Eina_Value& items);

}  // namespace node_efl::unclaimed_items
