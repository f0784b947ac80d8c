// A panel that stops being scrollable frees the state of its scroll bars, and keeps some of the
// callbacks that use it.
#include <cstdlib>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

namespace node_efl::panel_scrolling {
namespace {

// (panel's handle) gives it another block to free. The state then lasts as long as the panel.
void keepScrollState(const Napi::CallbackInfo& info) {
  constexpr char kState[] = "__context";
  Eo* panel = objects::objectAt(indexAt(info, 0));
  auto release = [](void* state, const Efl_Event*) { free(state); };
  efl_event_callback_add(panel, EFL_EVENT_DESTRUCT, release, efl_key_data_get(panel, kState));
  efl_key_data_set(panel, kState, malloc(1));
}

}  // namespace

NODE_EFL_EXTENSION(PanelScrolling) {
  exports["keepScrollState"] = Napi::Function::New<keepScrollState>(env);
}

}  // namespace node_efl::panel_scrolling
