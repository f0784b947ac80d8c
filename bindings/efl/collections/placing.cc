// A position manager reads its table of places while it moves the items, and a change of the items
// frees that table. Their listeners therefore wait until it has finished.
#include "events.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

NODE_EFL_INTERPOSE void efl_ui_position_manager_entity_viewport_set(Eo* manager,
                                                                    Eina_Rect viewport) {
  node_efl::events::Holding holding;
  NODE_EFL_ORIGINAL(efl_ui_position_manager_entity_viewport_set)(manager, viewport);
}

NODE_EFL_INTERPOSE void efl_ui_position_manager_entity_scroll_position_set(Eo* manager, double x,
                                                                           double y) {
  node_efl::events::Holding holding;
  NODE_EFL_ORIGINAL(efl_ui_position_manager_entity_scroll_position_set)(manager, x, y);
}
