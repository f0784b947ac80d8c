// A gengrid animates an item that the arrow keys move, and cannot stop that when the item or the
// gengrid itself ends. Here the item moves at once.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

NODE_EFL_INTERPOSE Ecore_Animator* ecore_evas_animator_timeline_add(void* object, double seconds,
                                                                    Ecore_Timeline_Cb step,
                                                                    const void* data) {
  if (!eina_streq(efl_class_name_get(static_cast<Eo*>(object)), "Elm.Gengrid")) {
    return NODE_EFL_ORIGINAL(ecore_evas_animator_timeline_add)(object, seconds, step, data);
  }
  step(const_cast<void*>(data), 1.0);
  return nullptr;
}
