// A manager sends events while it looks for the next widget, and then goes on with nodes that a
// listener may have unregistered. Here the listeners run once it has finished.
#include "events.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::focus_moves {

NODE_EFL_INTERPOSE Eo* efl_ui_focus_manager_move(Eo* manager, Efl_Ui_Focus_Direction direction) {
  events::Holding holding;
  return NODE_EFL_ORIGINAL(efl_ui_focus_manager_move)(manager, direction);
}

}  // namespace node_efl::focus_moves
