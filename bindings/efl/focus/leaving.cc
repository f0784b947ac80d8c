// Some widgets listen to their focus manager, and end without removing that listener. They do
// remove it when their manager changes, so as such a widget ends it is told that it has none any
// more.
#include <climits>
#include <utility>

#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::focus_leaving {
namespace {

// The manager that the widget listens to. It is a former one if a change came while it was frozen.
constexpr char kHeard[] = "node-efl.heard-manager";

const Eo* leaving;

void leaveManager(void*, const Efl_Event* event) {
  Eo* widget = event->object;
  const Eo* outer = std::exchange(leaving, widget);
  // Frozen events would not reach the callback that leaves.
  int frozen = efl_event_global_freeze_count_get();
  for (int i = 0; i < frozen; i++) efl_event_global_thaw();
  for (int i = efl_event_freeze_count_get(widget); i > 0; i--) efl_event_thaw(widget);
  efl_event_callback_call(widget, EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_MANAGER_CHANGED,
                          efl_key_wref_get(widget, kHeard));
  for (int i = 0; i < frozen; i++) efl_event_global_freeze();
  leaving = outer;
}

void noteManager(Eo* widget) {
  efl_key_wref_set(widget, kHeard, efl_ui_focus_object_focus_manager_get(widget));
}

void onManagerChanged(void*, const Efl_Event* event) {
  if (event->object == leaving) return;
  Eo* heard = efl_key_wref_get(event->object, kHeard);
  if (heard && heard != event->info) leaveManager(nullptr, event);
  noteManager(event->object);
}

// (widget's handle)
void leaveManagerAtEnd(const Napi::CallbackInfo& info) {
  Eo* widget = objects::objectAt(indexAt(info, 0));
  noteManager(widget);
  efl_event_callback_priority_add(widget, EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_MANAGER_CHANGED, SHRT_MIN,
                                  onManagerChanged, nullptr);
  efl_event_callback_priority_add(widget, EFL_EVENT_INVALIDATE, SHRT_MAX, leaveManager, nullptr);
}

}  // namespace

NODE_EFL_INTERPOSE Eo* efl_ui_focus_object_focus_manager_get(const Eo* object) {
  if (object == leaving) return nullptr;
  return NODE_EFL_ORIGINAL(efl_ui_focus_object_focus_manager_get)(object);
}

NODE_EFL_EXTENSION(FocusLeaving) {
  exports["leaveManagerAtEnd"] = Napi::Function::New<leaveManagerAtEnd>(env);
}

}  // namespace node_efl::focus_leaving
