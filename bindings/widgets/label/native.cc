// Measures and formats the legacy label inside a Desktop.Label.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::labels {
namespace {

constexpr char kFormat[] = "format";

Eo* innerLabel(const Napi::CallbackInfo& info) {
  Eo* found = nullptr;
  Eina_Iterator* children = efl_children_iterator_new(objects::objectAt(indexAt(info, 0)));
  for (void* child; !found && eina_iterator_next(children, &child);) {
    if (eina_streq(efl_class_name_get(static_cast<Eo*>(child)), "Elm.Label"))
      found = static_cast<Eo*>(child);
  }
  eina_iterator_free(children);
  return found;
}

// (handle, width) gives 65536 × the width + the height of its text. A width of 0 wraps nothing.
Napi::Value measureLabel(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* label = innerLabel(info);
  Eo* layout = label ? elm_layout_edje_get(label) : nullptr;
  auto* text = const_cast<Eo*>(layout ? edje_object_part_object_get(layout, "elm.text") : nullptr);
  int w = 0, h = 0, width = intAt(info, 1);
  if (text && width == 0) evas_object_textblock_size_native_get(text, &w, &h);
  if (text && width > 0) {
    Eina_Size2D before = efl_gfx_entity_size_get(text);
    evas_object_resize(text, width, before.h);
    evas_object_textblock_size_formatted_get(text, &w, &h);
    evas_object_resize(text, before.w, before.h);
  }
  return Napi::Number::New(info.Env(), 65536.0 * w + std::min(h, 65535));
}

void forgetFormat(void*, const Efl_Event* event) {
  eina_stringshare_del(static_cast<const char*>(evas_object_data_get(event->object, kFormat)));
}

// (handle, format) keeps what desktop_label.c puts into the tag around the text.
void formatLabel(const Napi::CallbackInfo& info) {
  Eo* label = innerLabel(info);
  if (!label) return;
  auto* before = static_cast<const char*>(evas_object_data_get(label, kFormat));
  if (before)
    eina_stringshare_del(before);
  else
    efl_event_callback_add(label, EFL_EVENT_DEL, forgetFormat, nullptr);
  evas_object_data_set(label, kFormat, eina_stringshare_add(textAt(info, 1).c_str()));
}

}  // namespace

NODE_EFL_EXTENSION(Labels) {
  exports["measureLabel"] = Napi::Function::New<measureLabel>(env);
  exports["formatLabel"] = Napi::Function::New<formatLabel>(env);
}

}  // namespace node_efl::labels
