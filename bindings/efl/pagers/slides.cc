// A scroll manager that ends in mid-slide leaves its listener on the container, which can go on
// getting ticks.
#include <utility>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::slides {
namespace {

constexpr char kContainer[] = "node-efl.slides-in";

Efl_Event_Cb slide;

void stopSliding(void*, const Efl_Event* event) {
  Eo* container = efl_key_wref_get(event->object, kContainer);
  if (!container) return;
  efl_event_callback_del(container, EFL_CANVAS_OBJECT_EVENT_ANIMATOR_TICK, slide, event->object);
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool efl_event_callback_priority_add(Eo* object,
                                                             const Efl_Event_Description* event,
                                                             Efl_Callback_Priority priority,
                                                             Efl_Event_Cb run, const void* data) {
  auto* add = NODE_EFL_ORIGINAL(efl_event_callback_priority_add);
  // Each class calls this again for its parent class, with a pointer that is good for one call.
  static bool isAdding = false;
  if (event != EFL_CANVAS_OBJECT_EVENT_ANIMATOR_TICK || std::exchange(isAdding, true)) {
    return add(object, event, priority, run, data);
  }
  Eina_Bool added = add(object, event, priority, run, data);
  isAdding = false;
  bool isPager = efl_isa(object, EFL_UI_SPOTLIGHT_CONTAINER_CLASS);
  Eo* manager = isPager ? efl_ui_spotlight_manager_get(object) : nullptr;
  if (manager && data == manager && !efl_key_wref_get(manager, kContainer)) {
    slide = run;
    efl_key_wref_set(manager, kContainer, object);
    add(manager, EFL_EVENT_DEL, 0, stopSliding, nullptr);
  }
  return added;
}

}  // namespace node_efl::slides
