// Lets collection views use a SelectModel of the program's, also several views the same one.
//
// A view drops a reference to such a model that it never took. And it makes the model a part of
// itself, which Eo lets an object be of only one other. So each view gets a relay as that part.
#include "derive.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::shared_selection {
namespace {

constexpr char kModel[] = "node-efl select model";
constexpr char kRelay[] = "node-efl selection relay";

template <auto method, class Result, class Self, class... Args>
Efl_Op_Description relayed(Result (*)(Self*, Args...)) {
  return implementing(
      method, +[](Self* relay, void*, Args... args) {
        return method(static_cast<Eo*>(efl_key_data_get(relay, kModel)), args...);
      });
}

template <auto... methods>
std::vector<Efl_Op_Description> allRelayed() {
  return {relayed<methods>(methods)...};
}

const Efl_Class* relayClass() {
  static const Efl_Class* klass = deriveClass(
      "Efl.Object", EFL_OBJECT_CLASS,
      {EFL_UI_MULTI_SELECTABLE_INDEX_RANGE_INTERFACE, EFL_UI_SINGLE_SELECTABLE_INTERFACE},
      allRelayed<
          efl_ui_multi_selectable_select_mode_get, efl_ui_multi_selectable_select_mode_set,
          efl_ui_multi_selectable_all_select, efl_ui_multi_selectable_all_unselect,
          efl_ui_multi_selectable_ndx_range_select, efl_ui_multi_selectable_ndx_range_unselect,
          efl_ui_multi_selectable_selected_ndx_iterator_new,
          efl_ui_multi_selectable_unselected_ndx_iterator_new, efl_ui_selectable_last_selected_get,
          efl_ui_selectable_fallback_selection_get, efl_ui_selectable_fallback_selection_set>());
  return klass;
}

bool isGivenTo(Eo* view, Eo* selection) {
  Eo* model = efl_ui_view_model_get(view);
  while (model != selection && efl_isa(model, EFL_COMPOSITE_MODEL_CLASS)) {
    model = efl_ui_view_model_get(model);
  }
  return model == selection;
}

// The relay detaches itself as it ends.
void dropRelay(void*, const Efl_Event* event) {
  efl_key_ref_set(event->object, kRelay, nullptr);
  efl_event_callback_del(event->object, event->desc, dropRelay, nullptr);
}

void attachRelay(Eo* view, Eo* model) {
  Eo* relay = efl_add_ref(relayClass(), nullptr);
  efl_key_data_set(relay, kModel, model);
  NODE_EFL_ORIGINAL(efl_composite_attach)(view, relay);
  efl_key_ref_set(view, kRelay, relay);
  efl_unref(relay);
  efl_event_callback_priority_add(view, EFL_UI_VIEW_EVENT_MODEL_CHANGED,
                                  EFL_CALLBACK_PRIORITY_BEFORE, dropRelay, nullptr);
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool efl_composite_attach(Eo* whole, Eo* part) {
  const Eina_Bool isAttached = NODE_EFL_ORIGINAL(efl_composite_attach)(whole, part);
  if (bridge::onMainThread() && efl_isa(part, EFL_UI_MULTI_SELECTABLE_INDEX_RANGE_INTERFACE) &&
      efl_isa(whole, EFL_UI_COLLECTION_VIEW_CLASS) && isGivenTo(whole, part)) {
    efl_composite_detach(whole, part);
    attachRelay(whole, efl_ref(part));
  }
  return isAttached;
}

}  // namespace node_efl::shared_selection
