#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::controls {
namespace {

constexpr char kLentGroup[] = "node-efl.lent-group";

// Frees the iterator.
Eo* firstOfClass(Eina_Iterator* candidates, const Efl_Class* wanted) {
  Eo* found = nullptr;
  for (void* item; !found && eina_iterator_next(candidates, &item);) {
    if (efl_isa(static_cast<Eo*>(item), wanted)) found = static_cast<Eo*>(item);
  }
  eina_iterator_free(candidates);
  return found;
}

// (widget's handle, group of the theme) shows the group, unless the widget has found its own.
void lendThemeGroup(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* widget = objects::objectAt(indexAt(info, 0));
  if (!widget) return;
  Eo* edje = firstOfClass(efl_canvas_group_members_iterate(widget), EFL_CANVAS_LAYOUT_CLASS);
  if (!edje || (efl_file_key_get(edje) && !efl_key_data_get(edje, kLentGroup))) return;
  std::string group = textAt(info, 1);
  const char* file = elm_theme_group_path_find(nullptr, group.c_str());
  if (!file || !edje_object_file_set(edje, file, group.c_str())) return;
  efl_key_data_set(edje, kLentGroup, edje);
  // A widget that scrolls has tried in vain to put its pan into the missing group.
  if (Eo* pan = firstOfClass(efl_children_iterator_new(widget), EFL_UI_PAN_CLASS)) {
    edje_object_part_swallow(edje, "efl.content", pan);
  }
  efl_canvas_group_change(widget);
}

}  // namespace

NODE_EFL_EXTENSION(Theme) { exports["lendThemeGroup"] = Napi::Function::New<lendThemeGroup>(env); }

}  // namespace node_efl::controls
