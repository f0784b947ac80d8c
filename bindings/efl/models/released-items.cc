// Makes a collection view forget the items that it gives back to its factory.
//
// It remembers its last item and the one that had the focus, and later takes such an item for its
// first. And it keeps its cache while it frees that, for a factory's listener to change.
#include <unordered_set>

#include "../support/private-data.h"
#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::released_items {
namespace {

auto& views = *new std::unordered_set<const void*>;

PrivateData dataOf(void* view) {
  return {static_cast<Eo*>(view), EFL_UI_COLLECTION_VIEW_CLASS, EFL_UI_LAYOUT_BASE_CLASS};
}

// Those two are the only fields of its private data that hold an item.
void forget(void*, const Efl_Event* event) {
  auto* item = static_cast<Eo*>(event->info);
  PrivateData view = dataOf(event->object);
  while (Eo** field = view.fieldHolding(item)) efl_unref(std::exchange(*field, nullptr));
}

// (view's handle)
void forgetReleasedItems(const Napi::CallbackInfo& info) {
  Eo* view = objects::objectAt(indexAt(info, 0));
  efl_event_callback_add(view, EFL_UI_COLLECTION_VIEW_EVENT_ITEM_UNREALIZED, forget, nullptr);
  views.insert(view);
  auto leave = [](void*, const Efl_Event* event) { views.erase(event->object); };
  efl_event_callback_add(view, EFL_EVENT_DEL, leave, nullptr);
}

}  // namespace

NODE_EFL_INTERPOSE void eina_rbtree_delete(Eina_Rbtree* tree, Eina_Rbtree_Free_Cb release,
                                           void* owner) {
  if (tree && bridge::onMainThread() && views.count(owner)) {
    if (Eina_Rbtree** cache = dataOf(owner).fieldHolding(tree)) *cache = nullptr;
  }
  NODE_EFL_ORIGINAL(eina_rbtree_delete)(tree, release, owner);
}

NODE_EFL_EXTENSION(ReleasedItems) {
  exports["forgetReleasedItems"] = Napi::Function::New<forgetReleasedItems>(env);
}

}  // namespace node_efl::released_items
