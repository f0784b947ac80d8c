// Has Tab go through a box in the order of its children. EFL takes the order in which they became
// visible, which is at once for a legacy widget and a frame later for the others.
#include <utility>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

// Elementary exports it, and takes the list. No installed header declares it.
extern "C" void efl_ui_focus_manager_calc_update_order(Eo* manager, Eo* parent, Eina_List* order);

namespace node_efl::focus_order {
namespace {

// The manager asks for the order as each widget comes or goes. Sorting then would make the time to
// show or clear a box quadratic.
bool isRegistering = false;

struct Registering {
  bool before = std::exchange(isRegistering, true);
  ~Registering() { isRegistering = before; }
};

// A gengrid would sort all its items for each one that comes into view. It notes that the order is
// stale, and so catches up when the focus moves.
bool isGengridInLayout(Eo* object) {
  return object && eina_streq(efl_class_name_get(object), "Elm.Gengrid") &&
         evas_smart_objects_calculating_get(evas_object_evas_get(object));
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool efl_ui_focus_manager_calc_register(Eo* manager, Eo* child, Eo* parent,
                                                                Eo* redirect) {
  Registering registering;
  return NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_register)(manager, child, parent, redirect);
}

NODE_EFL_INTERPOSE Eina_Bool efl_ui_focus_manager_calc_register_logical(Eo* manager, Eo* child,
                                                                        Eo* parent, Eo* redirect) {
  Registering registering;
  auto* original = NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_register_logical);
  return original(manager, child, parent, redirect);
}

NODE_EFL_INTERPOSE void efl_ui_focus_manager_calc_unregister(Eo* manager, Eo* child) {
  Registering registering;
  NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_unregister)(manager, child);
}

NODE_EFL_INTERPOSE void efl_ui_focus_object_setup_order(Eo* object) {
  if (isGengridInLayout(object)) return;
  bool sorts = !isRegistering && efl_isa(object, EFL_UI_BOX_CLASS);
  Eo* manager = sorts ? efl_ui_focus_object_focus_manager_get(object) : nullptr;
  if (manager) {
    Eina_List* order = nullptr;
    Eina_Iterator* children = efl_content_iterate(object);
    for (void* child; eina_iterator_next(children, &child);) order = eina_list_append(order, child);
    eina_iterator_free(children);
    efl_ui_focus_manager_calc_update_order(manager, object, order);
  }
  NODE_EFL_ORIGINAL(efl_ui_focus_object_setup_order)(object);
}

}  // namespace node_efl::focus_order
