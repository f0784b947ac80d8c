// What Elementary forgets to free when a list or a grid ends. leaks.ts says in which versions.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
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

// (position manager's handle) drops the reference with which its collection made it.
void dropFirstReference(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* manager = objects::objectAt(indexAt(info, 0));
  if (efl_ref_count(manager) > 1) efl_unref(manager);
}

}  // namespace

NODE_EFL_EXTENSION(CollectionLeaks) {
  exports["freeScrollState"] = Napi::Function::New<freeScrollState>(env);
  exports["dropFirstReference"] = Napi::Function::New<dropFirstReference>(env);
}

}  // namespace node_efl::collection_leaks
