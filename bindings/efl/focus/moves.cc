#include "moves.h"

#include <set>
#include <utility>

#include "events.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

// Elementary exports it. No installed header declares it.
extern "C" void efl_ui_focus_manager_calc_unregister(Eo* manager, Eo* child);

namespace node_efl::focus_moves {
namespace {

bool isSearching = false;
// Where a search starts while nothing has the focus, or at its caller's wish.
Eo* givenOrigin = nullptr;
auto& putOff = *new std::set<std::pair<Eo*, Eo*>>;

// It makes no call on the manager, which may have been given by efl_super for this one.
template <class Function, class... Arguments>
Eo* search(Function original, Arguments... arguments) {
  if (isSearching) return original(arguments...);
  events::Holding holding;
  isSearching = true;
  Eo* found = original(arguments...);
  isSearching = false;
  givenOrigin = nullptr;
  for (auto [manager, child] : std::exchange(putOff, {})) {
    efl_ui_focus_manager_calc_unregister(manager, child);
  }
  return found;
}

}  // namespace

bool putsOffUnregistering(Eo* manager, Eo* child) {
  if (!isSearching) return false;
  // The last two differ where an inner manager has the focus.
  bool isOrigin = child == givenOrigin || child == efl_ui_focus_manager_focus_get(manager) ||
                  (efl_alive_get(child) && efl_ui_focus_object_focus_get(child));
  if (isOrigin) putOff.emplace(manager, child);
  return isOrigin;
}

bool staysRegistered(Eo* manager, Eo* child) { return putOff.erase({manager, child}); }

NODE_EFL_INTERPOSE Eo* efl_ui_focus_manager_move(Eo* manager, Efl_Ui_Focus_Direction direction) {
  return search(NODE_EFL_ORIGINAL(efl_ui_focus_manager_move), manager, direction);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(efl_ui_focus_manager_move);

NODE_EFL_INTERPOSE Eo* efl_ui_focus_manager_request_move(Eo* manager,
                                                         Efl_Ui_Focus_Direction direction,
                                                         Eo* child, Eina_Bool logical) {
  auto* original = NODE_EFL_ORIGINAL(efl_ui_focus_manager_request_move);
  if (child) givenOrigin = child;
  return search(original, manager, direction, child, logical);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(efl_ui_focus_manager_request_move);

NODE_EFL_INTERPOSE Eo* efl_ui_focus_manager_request_subchild(Eo* manager, Eo* root) {
  events::Holding holding;
  return NODE_EFL_ORIGINAL(efl_ui_focus_manager_request_subchild)(manager, root);
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(efl_ui_focus_manager_request_subchild);

}  // namespace node_efl::focus_moves
