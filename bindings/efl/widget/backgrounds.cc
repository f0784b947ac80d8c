// A background takes its colour twice, for its rectangle and as a tint of all that it shows. A
// window gives its colour to a class that the theme does not use.
#include <cstring>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::backgrounds {
namespace {

constexpr char kThemesColor[] = "/bg/normal/background";

Eo* memberOfClass(Eo* group, const Efl_Class* wanted) {
  Eo* found = nullptr;
  Eina_Iterator* members = efl_canvas_group_members_iterate(group);
  for (void* member; !found && eina_iterator_next(members, &member);) {
    Eo* object = static_cast<Eo*>(member);
    if (efl_class_get(object) == wanted && efl_parent_get(object) == group) found = object;
  }
  eina_iterator_free(members);
  return found;
}

void setClass(Eo* layout, int r, int g, int b, int a) {
  edje_object_color_class_set(layout, kThemesColor, r, g, b, a, 0, 0, 0, 0, 0, 0, 0, 0);
}

// (handle, whether the background is a part of that object) leaves only the rectangle's colour.
void untintBackground(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* owner = objects::objectAt(indexAt(info, 0));
  Eo* background = info[1].As<Napi::Boolean>() ? memberOfClass(owner, EFL_UI_BG_CLASS) : owner;
  Eo* layout = background ? elm_layout_edje_get(background) : nullptr;
  if (!layout) return;
  evas_object_color_set(layout, 255, 255, 255, 255);
  setClass(layout, 0, 0, 0, 0);
}

// (window's handle) copies the colour that was set to the class that the theme uses.
void paintWindow(const Napi::CallbackInfo& info) {
  Entry entry;
  Evas* canvas = evas_object_evas_get(objects::objectAt(indexAt(info, 0)));
  for (Eo* top = evas_object_bottom_get(canvas); top; top = evas_object_above_get(top)) {
    const char* group = efl_isa(top, EFL_CANVAS_LAYOUT_CLASS) ? efl_file_key_get(top) : nullptr;
    if (!group || !strstr(group, "/border")) continue;
    int r = 0, g = 0, b = 0, a = 0;
    edje_object_color_class_get(top, "elm/win/background", &r, &g, &b, &a, nullptr, nullptr,
                                nullptr, nullptr, nullptr, nullptr, nullptr, nullptr);
    evas_color_argb_unpremul(a, &r, &g, &b);
    setClass(top, r, g, b, a);
  }
}

}  // namespace

NODE_EFL_EXTENSION(Backgrounds) {
  exports["untintBackground"] = Napi::Function::New<untintBackground>(env);
  exports["paintWindow"] = Napi::Function::New<paintWindow>(env);
}

}  // namespace node_efl::backgrounds
