// Edje writes the palette's colours into a text style once, and again only when it hears that one
// of the style's text classes has changed. This tells it so, for each class that the theme uses.
#include "exports.h"
#include "extensions.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::text_colors {
namespace {

constexpr char kProbe[] = "node-efl";
constexpr const char* kTextClasses[] = {"tb_plain",
                                        "label",
                                        "bubble",
                                        "entry_text",
                                        "entry_text_disabled",
                                        "entry_guide_text",
                                        "list_item",
                                        "list_item_selected",
                                        "calendar_day_text",
                                        "calendar_day_text_disabled",
                                        "calendar_day_text_holiday",
                                        "calendar_day_text_today",
                                        "calendar_day_text_weekend"};

// What Edje's objects observe to hear of text classes. Edje does not export it.
Eo* textClasses;

void recolorTexts(const Napi::CallbackInfo&) {
  Entry entry;
  edje_collection_cache_flush();
  edje_file_cache_flush();
  Eina_List* windows = ecore_evas_ecore_evas_list_get();
  auto* window = static_cast<Ecore_Evas*>(eina_list_data_get(windows));
  eina_list_free(windows);
  if (!window) return;
  edje_text_class_set(kProbe, "", 0);
  edje_text_class_del(kProbe);
  Eo* layout = edje_object_add(ecore_evas_get(window));
  const char* group = "elm/label/base/default";
  if (edje_object_file_set(layout, elm_theme_group_path_find(nullptr, group), group)) {
    for (const char* name : kTextClasses) efl_observer_update(layout, textClasses, name, nullptr);
  }
  evas_object_del(layout);
}

}  // namespace

NODE_EFL_INTERPOSE void efl_observable_observers_update(Eo* observed, const char* key, void* data) {
  if (eina_streq(key, kProbe)) textClasses = observed;
  NODE_EFL_ORIGINAL(efl_observable_observers_update)(observed, key, data);
}

NODE_EFL_EXTENSION(TextColors) { exports["recolorTexts"] = Napi::Function::New<recolorTexts>(env); }

}  // namespace node_efl::text_colors
