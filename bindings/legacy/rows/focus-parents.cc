// A genlist or gengrid frees its table of contents, and then lets go of its other children. The
// object that finds their places in the focus tree would still look them up there.
#include "../../efl/support/private-data.h"
#include "interpose.h"

// Elementary exports these. No installed header declares them.
extern "C" const Efl_Class* efl_ui_focus_parent_provider_gen_class_get();
extern "C" Eina_Hash* efl_ui_focus_parent_provider_gen_content_item_map_get(const Eo* provider);

namespace node_efl::focus_parents {
namespace {

void forgetTable(void* data, const Efl_Event*) {
  auto* provider = static_cast<Eo*>(data);
  Eina_Hash* table = efl_ui_focus_parent_provider_gen_content_item_map_get(provider);
  PrivateData own(provider, efl_ui_focus_parent_provider_gen_class_get(), EFL_OBJECT_CLASS);
  if (Eina_Hash** field = own.fieldHolding(table)) *field = nullptr;
}

}  // namespace

NODE_EFL_INTERPOSE void efl_ui_focus_parent_provider_gen_content_item_map_set(Eo* provider,
                                                                              Eina_Hash* table) {
  NODE_EFL_ORIGINAL(efl_ui_focus_parent_provider_gen_content_item_map_set)(provider, table);
  efl_event_callback_priority_add(efl_parent_get(provider), EFL_EVENT_INVALIDATE,
                                  EFL_CALLBACK_PRIORITY_AFTER, forgetTable, provider);
}

}  // namespace node_efl::focus_parents
