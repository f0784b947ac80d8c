// What JavaScript cannot ask of EFL's accessibility interfaces.
#include <string>
#include <vector>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

// They are protected, and an earlier file of this unit has included their headers without them.
extern "C" {
Eina_List* efl_access_object_access_children_get(const Eo* object);
Efl_Access_State_Set efl_access_object_state_set_get(const Eo* object);
const char* efl_access_object_role_name_get(const Eo* object);
Eina_Rect efl_access_component_extents_get(const Eo* object, Eina_Bool isOnScreen);
}

namespace node_efl::accessibility {
namespace {

using bridge::wire;

// The wire holds a widget; afterwards, the name that the program gave it. The widget's own getter
// would fall back on its text, which it reads as markup.
void givenName() {
  Eo* widget = objects::objectAt(wire.takeCount());
  wire.rewind();
  wire.putText(efl_access_object_i18n_name_get(efl_cast(widget, EFL_ACCESS_OBJECT_MIXIN)));
}

struct Item {
  Eo* object;
  unsigned depth;
  Eina_Rect area;
};

bool isInMenu(const Eo* item) { return eina_streq(efl_class_name_get(item), "Elm.Menu.Item"); }

// Asking a menu's item would log that it cannot have the focus.
Efl_Access_State_Set statesOf(const Eo* item) {
  if (!isInMenu(item)) return efl_access_object_state_set_get(item);
  return Efl_Access_State_Set{elm_menu_item_selected_get(item)} << EFL_ACCESS_STATE_TYPE_SELECTED;
}

// Only those that are drawn have an area.
void collect(const Eo* holder, unsigned depth, std::vector<Item>& items) {
  for (Eina_List* rest = efl_access_object_access_children_get(holder); rest;
       rest = eina_list_remove_list(rest, rest)) {
    auto* child = static_cast<Eo*>(eina_list_data_get(rest));
    if (efl_isa(child, EFL_CANVAS_OBJECT_CLASS) || !efl_isa(child, EFL_ACCESS_COMPONENT_MIXIN))
      continue;
    Eina_Rect area = efl_access_component_extents_get(child, false);
    if (area.w <= 0 || area.h <= 0) continue;
    items.push_back({child, depth, area});
    if (isInMenu(child) && elm_menu_item_selected_get(child)) collect(child, depth + 1, items);
  }
}

// The wire holds a legacy widget; afterwards, its items as items.ts reads them.
void itemsOf() {
  std::vector<Item> items;
  collect(objects::objectAt(wire.takeCount()), 0, items);
  wire.rewind();
  wire.putCount(items.size());
  for (const auto& [item, depth, area] : items) {
    Efl_Access_State_Set states = statesOf(item);
    wire.putText(std::to_string(reinterpret_cast<uintptr_t>(item)).c_str());
    wire.putText(efl_access_object_role_name_get(item));
    for (int number : {int(depth), area.x, area.y, area.w, area.h}) wire.putNumber(number);
    for (auto state : {EFL_ACCESS_STATE_TYPE_SELECTED, EFL_ACCESS_STATE_TYPE_FOCUSED})
      wire.putNumber(states >> state & 1);
    wire.putNumber(elm_object_item_disabled_get(item));
    objects::put(wire, efl_key_wref_get(item, "desktop.command"));
  }
}

// (window's handle, x, y) clicks there, as Elementary's own reading mode does.
void clickAt(const Napi::CallbackInfo& info) {
  Entry entry;
  auto canvas = [&] { return evas_object_evas_get(objects::objectAt(indexAt(info, 0))); };
  auto isOpen = [&] { return objects::objectAt(indexAt(info, 0)) != nullptr; };
  unsigned now = static_cast<uint64_t>(ecore_time_get() * 1000);
  if (isOpen()) evas_event_feed_mouse_in(canvas(), now, nullptr);
  if (isOpen()) evas_event_feed_mouse_move(canvas(), intAt(info, 1), intAt(info, 2), now, nullptr);
  if (isOpen()) evas_event_feed_mouse_down(canvas(), 1, EVAS_BUTTON_NONE, now, nullptr);
  edje_message_signal_process();
  if (isOpen()) evas_event_feed_mouse_up(canvas(), 1, EVAS_BUTTON_NONE, now, nullptr);
}

// (window's handle)
Napi::Value isOnDisplay(const Napi::CallbackInfo& info) {
  Evas* canvas = evas_object_evas_get(objects::objectAt(indexAt(info, 0)));
  const char* engine = ecore_evas_engine_name_get(ecore_evas_ecore_evas_get(canvas));
  return Napi::Boolean::New(info.Env(), !eina_streq(engine, "buffer"));
}

}  // namespace

NODE_EFL_EXTENSION(Accessibility) {
  exports["givenName"] = onWire<givenName>(env);
  exports["itemsOf"] = onWire<itemsOf>(env);
  exports["clickAt"] = Napi::Function::New<clickAt>(env);
  exports["isOnDisplay"] = Napi::Function::New<isOnDisplay>(env);
}

}  // namespace node_efl::accessibility
