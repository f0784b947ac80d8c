// Has Tab go through a box in the order of its children. EFL takes the order in which they became
// visible, which is at once for a legacy widget and a frame later for the others.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

// Elementary exports it, and takes the list. No installed header declares it.
extern "C" void efl_ui_focus_manager_calc_update_order(Eo* manager, Eo* parent, Eina_List* order);

namespace node_efl::box_order {

NODE_EFL_INTERPOSE void efl_ui_focus_object_setup_order(Eo* object) {
  Eo* manager =
      efl_isa(object, EFL_UI_BOX_CLASS) ? efl_ui_focus_object_focus_manager_get(object) : nullptr;
  if (manager) {
    Eina_List* order = nullptr;
    Eina_Iterator* children = efl_content_iterate(object);
    for (void* child; eina_iterator_next(children, &child);) order = eina_list_append(order, child);
    eina_iterator_free(children);
    efl_ui_focus_manager_calc_update_order(manager, object, order);
  }
  NODE_EFL_ORIGINAL(efl_ui_focus_object_setup_order)(object);
}

}  // namespace node_efl::box_order
