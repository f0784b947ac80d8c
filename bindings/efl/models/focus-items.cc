// A collection view remembers its last item and the one that had the focus, even after it has given
// them back to its factory. It then takes such an item for its first. Here it forgets them.
#include "../support/private-data.h"
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::focus_items {
namespace {

// Those two are the only fields of its private data that hold an item.
void forget(void*, const Efl_Event* event) {
  auto* item = static_cast<Eo*>(event->info);
  PrivateData view(event->object, EFL_UI_COLLECTION_VIEW_CLASS, EFL_UI_LAYOUT_BASE_CLASS);
  while (Eo** field = view.fieldHolding(item)) efl_unref(std::exchange(*field, nullptr));
}

// (view's handle)
void forgetReleasedItems(const Napi::CallbackInfo& info) {
  Eo* view = objects::objectAt(indexAt(info, 0));
  efl_event_callback_add(view, EFL_UI_COLLECTION_VIEW_EVENT_ITEM_UNREALIZED, forget, nullptr);
}

}  // namespace

NODE_EFL_EXTENSION(FocusItems) {
  exports["forgetReleasedItems"] = Napi::Function::New<forgetReleasedItems>(env);
}

}  // namespace node_efl::focus_items
