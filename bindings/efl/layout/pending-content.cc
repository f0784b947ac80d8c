// A layout that is deleted while a factory makes its content frees its record of that request, and
// then writes to it as the request is cancelled. Here the request is cancelled first.
#include <utility>

#include "../models/unclaimed-items.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::pending_content {
namespace {

struct Request {
  Eina_Future* future = nullptr;
  Eo* factory = nullptr;
  Eo* layout = nullptr;
  bool isForPart = false;
};

// The layout makes itself known in its next step, by tying the future to its life.
Request* newest = nullptr;

void cancel(void* request, const Efl_Event*) {
  eina_future_cancel(static_cast<Request*>(request)->future);
}

Eina_Value forget(void* data, Eina_Value value, const Eina_Future*) {
  auto* request = static_cast<Request*>(data);
  if (newest == request) newest = nullptr;
  if (request->layout) efl_event_callback_del(request->layout, EFL_EVENT_INVALIDATE, cancel, data);
  if (!request->layout && !request->isForPart)
    unclaimed_items::releaseLater(request->factory, value);
  delete request;
  return value;
}

// A collection view is a layout too. It asks for its items with another kind of iterator.
bool isOverCArray(const Eina_Iterator* models) {
  static const auto next = [] {
    void* none[1] = {};
    Eina_Iterator* probe = eina_carray_length_iterator_new(none, sizeof none[0], 1);
    auto found = probe->next;
    eina_iterator_free(probe);
    return found;
  }();
  return models && models->next == next;
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Future* efl_ui_view_factory_create_with_event(Efl_Ui_Factory* factory,
                                                                      Eina_Iterator* models) {
  bool isForPart = isOverCArray(models);
  Eina_Future* made = NODE_EFL_ORIGINAL(efl_ui_view_factory_create_with_event)(factory, models);
  if (!made) return nullptr;
  Request* request = newest = new Request;
  request->factory = factory;
  request->isForPart = isForPart;
  made = eina_future_then(made, forget, request, nullptr);
  if (made) request->future = made;
  return made;
}

NODE_EFL_INTERPOSE Eina_Future_Desc efl_future_cb_from_desc(const Eo* object,
                                                            const Efl_Future_Cb_Desc description) {
  Request* request = std::exchange(newest, nullptr);
  if (request && efl_isa(object, EFL_UI_LAYOUT_BASE_CLASS) &&
      (request->isForPart || !efl_isa(object, EFL_UI_COLLECTION_VIEW_CLASS))) {
    request->layout = const_cast<Eo*>(object);
    efl_event_callback_add(request->layout, EFL_EVENT_INVALIDATE, cancel, request);
  }
  return NODE_EFL_ORIGINAL(efl_future_cb_from_desc)(object, description);
}

}  // namespace node_efl::pending_content
