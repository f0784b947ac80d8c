// As a group ends, Evas forgets the record of its clipper before the destructor can free it. That
// loses a block for each Edje object, and so for nearly every widget and item.
#include <utility>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

NODE_EFL_INTERPOSE void efl_canvas_group_del(Eo* group) {
  // Each class calls this again for its parent class, with a pointer that Eo has tagged.
  static const void* ending;
  const void* identity = efl_data_scope_get(group, EFL_CANVAS_GROUP_CLASS);
  const void* outer = std::exchange(ending, identity);
  NODE_EFL_ORIGINAL(efl_canvas_group_del)(group);
  ending = outer;
  // This frees the record only if Evas made it.
  if (identity != outer) evas_object_smart_data_set(group, nullptr);
}
