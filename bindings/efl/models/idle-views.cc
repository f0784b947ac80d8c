// A collection view asks the loop to trim its cache at the next idle moment, and does not take that
// back when it is deleted.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

namespace node_efl::idle_views {
namespace {

// The view's callback is static, and so is known only from the loop's notice of it.
Efl_Event_Cb trimCache = nullptr;

void noteCallback(void* view, const Efl_Event* event) {
  auto* added = static_cast<const Efl_Callback_Array_Item_Full*>(event->info);
  if (added->desc == EFL_LOOP_EVENT_IDLE && added->user_data == view) trimCache = added->func;
}

void cancel(void*, const Efl_Event* event) {
  Eo* loop = efl_main_loop_get();
  efl_event_callback_del(loop, EFL_EVENT_CALLBACK_ADD, noteCallback, event->object);
  if (trimCache) efl_event_callback_del(loop, EFL_LOOP_EVENT_IDLE, trimCache, event->object);
}

// (view's handle)
void cancelIdleWorkAtEnd(const Napi::CallbackInfo& info) {
  Eo* view = objects::objectAt(indexAt(info, 0));
  efl_event_callback_add(efl_main_loop_get(), EFL_EVENT_CALLBACK_ADD, noteCallback, view);
  efl_event_callback_add(view, EFL_EVENT_DEL, cancel, nullptr);
}

}  // namespace

NODE_EFL_EXTENSION(IdleViews) {
  exports["cancelIdleWorkAtEnd"] = Napi::Function::New<cancelIdleWorkAtEnd>(env);
}

}  // namespace node_efl::idle_views
