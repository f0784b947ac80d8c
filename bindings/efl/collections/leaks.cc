// What Elementary forgets to free when a list or a grid ends. leaks.ts says in which versions.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Efl_Ui.h>

namespace node_efl::collection_leaks {
namespace {

// (collection's handle) frees the state of its scroll bars after its last callback.
void freeScrollState(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* collection = objects::objectAt(indexAt(info, 0));
  efl_event_callback_add(
      collection, EFL_EVENT_DESTRUCT, [](void* state, const Efl_Event*) { free(state); },
      efl_key_data_get(collection, "__context"));
}

Eina_Bool release(void* manager) {
  efl_unref(static_cast<Eo*>(manager));
  return ECORE_CALLBACK_CANCEL;
}

// A grid's manager does not cancel its pending job, so it must last until the loop is idle.
void releaseWhenIdle(void*, const Efl_Event* event) { ecore_idler_add(release, event->object); }

// (position manager's handle) drops, at its end, the reference with which its collection made it.
void dropFirstReference(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* manager = objects::objectAt(indexAt(info, 0));
  if (efl_ref_count(manager) < 2) return;
  efl_event_callback_add(manager, EFL_EVENT_INVALIDATE, releaseWhenIdle, nullptr);
}

}  // namespace

NODE_EFL_EXTENSION(CollectionLeaks) {
  exports["freeScrollState"] = Napi::Function::New<freeScrollState>(env);
  exports["dropFirstReference"] = Napi::Function::New<dropFirstReference>(env);
}

}  // namespace node_efl::collection_leaks
