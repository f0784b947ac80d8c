// What a proxy shows gets a copy of each pointer event, which Evas frees before the callbacks that
// were put off until after the event. A scroller reads it there. Here a copy lasts for the turn.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::proxied_events {
namespace {

void release(void* data) {
  auto* event = static_cast<Eo**>(data);
  if (Eo* alive = *event) {
    efl_wref_del(alive, event);
    efl_unref(alive);
  }
  delete event;
}

}  // namespace

NODE_EFL_INTERPOSE Efl_Duplicate* efl_duplicate(const Eo* object) {
  Eo* copy = NODE_EFL_ORIGINAL(efl_duplicate)(object);
  if (!copy || !efl_isa(copy, EFL_INPUT_POINTER_CLASS)) return copy;
  // It still ends with its window.
  auto* event = new Eo*;
  efl_wref_add(efl_ref(copy), event);
  ecore_job_add(release, event);
  return copy;
}

}  // namespace node_efl::proxied_events
