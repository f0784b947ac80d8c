#define EFL_BETA_API_SUPPORT
#include "testing.h"

#include <Ecore.h>
#include <Ecore_Evas.h>

#include "exports.h"
#include "libraries.h"
#include "objects.h"

namespace node_efl::testing {
namespace {

using bridge::wire;

Eo* objectAt(const Napi::CallbackInfo& info) { return objects::objectAt(indexAt(info, 0)); }

int intAt(const Napi::CallbackInfo& info, size_t position) {
  return info[position].As<Napi::Number>().Int32Value();
}

// Null once a listener has deleted the object.
Evas* canvasAt(const Napi::CallbackInfo& info) {
  Eo* object = objectAt(info);
  return object ? evas_object_evas_get(object) : nullptr;
}

Eo* windowOf(const Ecore_Evas* surface) {
  return static_cast<Eo*>(ecore_evas_data_get(surface, "elm_win"));
}

bool isInMemory(const Ecore_Evas* surface) {
  return eina_streq(ecore_evas_engine_name_get(surface), "buffer");
}

unsigned now() { return static_cast<unsigned>(static_cast<uint64_t>(ecore_time_get() * 1000)); }

// (name, value or null). jest's `process.env` is a copy, which C never sees.
void setVariable(const Napi::CallbackInfo& info) {
  if (info[1].IsNull()) {
    unsetenv(textAt(info, 0).c_str());
  } else {
    setenv(textAt(info, 0).c_str(), textAt(info, 1).c_str(), 1);
  }
}

// Writes the count of windows, and for each the window and whether it is drawn in memory.
void listWindows(const Napi::CallbackInfo&) {
  Entry entry;
  size_t placeholder = wire.putPlaceholder(), count = 0;
  for (Eina_List* rest = ecore_evas_ecore_evas_list_get(); rest;
       rest = eina_list_remove_list(rest, rest)) {
    auto* surface = static_cast<Ecore_Evas*>(eina_list_data_get(rest));
    if (!windowOf(surface)) continue;
    objects::put(wire, windowOf(surface));
    wire.putNumber(isInMemory(surface));
    count++;
  }
  wire.fill(placeholder, count);
}

bool isShown(const Eo* object) {
  for (const Eo* part = object; part; part = evas_object_clip_get(part)) {
    int alpha = 0;
    evas_object_color_get(part, nullptr, nullptr, nullptr, &alpha);
    if (!evas_object_visible_get(part) || (part != object && alpha == 0)) return false;
  }
  return true;
}

struct Outline {
  const Efl_Class* widgetClass;
  const Eo* window;
  size_t count = 0;

  // The nuts and bolts of a theme are passed over, so that they need no wrappers.
  bool matters(const Eo* object) const {
    size_t handle = objects::find(object);
    return efl_isa(object, widgetClass) || efl_isa(object, EFL_TEXT_INTERFACE) ||
           (handle && objects::slots[handle].constructed);
  }

  void add(const Eo* object, unsigned depth, bool parentShown) {
    if (efl_invalidated_get(object)) return;
    bool shown = object == window || (parentShown && isShown(object));
    if (object != window && matters(object)) {
      objects::put(wire, object);
      wire.putNumber(depth++);
      wire.putNumber(shown);
      count++;
    }
    if (!efl_isa(object, EFL_CANVAS_GROUP_CLASS)) return;
    for (Eina_List* rest = evas_object_smart_members_get(object); rest;
         rest = eina_list_remove_list(rest, rest)) {
      add(static_cast<Eo*>(eina_list_data_get(rest)), depth, shown);
    }
  }
};

// (window, the class of widgets) writes a count, and then each object, its depth and whether it
// is shown, parents first.
void outline(const Napi::CallbackInfo& info) {
  Entry entry;
  Outline found{libraries::eoClass(indexAt(info, 1)), objectAt(info)};
  size_t placeholder = wire.putPlaceholder();
  for (Eo* object = evas_object_bottom_get(canvasAt(info)); object;
       object = evas_object_above_get(object)) {
    found.add(object, 0, true);
  }
  wire.fill(placeholder, found.count);
}

// (window, object, x, y) tells whether the pointer would reach the object or one of its members.
Napi::Value reaches(const Napi::CallbackInfo& info) {
  Eo* target = objects::objectAt(indexAt(info, 1));
  bool reached = false;
  for (Eina_List* rest =
           evas_tree_objects_at_xy_get(canvasAt(info), nullptr, intAt(info, 2), intAt(info, 3));
       rest; rest = eina_list_remove_list(rest, rest)) {
    auto* object = static_cast<Eo*>(eina_list_data_get(rest));
    while (object && object != target) object = evas_object_smart_parent_get(object);
    reached = reached || object;
  }
  return Napi::Boolean::New(info.Env(), reached);
}

// (window, whether to write the width, the height and the pixels, which are premultiplied BGRA)
void render(const Napi::CallbackInfo& info) {
  Entry entry;
  Evas* canvas = canvasAt(info);
  if (!canvas) return;
  evas_smart_objects_calculate(canvas);
  if (!objectAt(info)) return;
  Ecore_Evas* surface = ecore_evas_ecore_evas_get(canvas);
  const void* pixels = ecore_evas_buffer_pixels_get(surface);
  if (!objectAt(info) || !info[1].As<Napi::Boolean>()) return;
  int width, height;
  ecore_evas_geometry_get(surface, nullptr, nullptr, &width, &height);
  wire.rewind();
  wire.putNumber(width);
  wire.putNumber(height);
  wire.putNumber(ecore_evas_alpha_get(surface));
  wire.putBytes(pixels, static_cast<size_t>(width) * height * 4);
}

// The rest feed the canvas through the functions that EFL's X11 and Wayland back ends call.

// (window, x, y)
void movePointer(const Napi::CallbackInfo& info) {
  Entry entry;
  if (Evas* canvas = canvasAt(info); canvas && !evas_pointer_inside_get(canvas)) {
    evas_event_feed_mouse_in(canvas, now(), nullptr);
  }
  if (Evas* canvas = canvasAt(info)) {
    evas_event_feed_mouse_move(canvas, intAt(info, 1), intAt(info, 2), now(), nullptr);
  }
}

// (window, button, whether it goes down, how many clicks came just before)
void feedButton(const Napi::CallbackInfo& info) {
  Entry entry;
  auto* feed = info[2].As<Napi::Boolean>() ? evas_event_feed_mouse_down : evas_event_feed_mouse_up;
  int earlier = intAt(info, 3);
  int flags =
      (earlier >= 1 ? EVAS_BUTTON_DOUBLE_CLICK : 0) | (earlier >= 2 ? EVAS_BUTTON_TRIPLE_CLICK : 0);
  if (Evas* canvas = canvasAt(info)) {
    feed(canvas, intAt(info, 1), static_cast<Evas_Button_Flags>(flags), now(), nullptr);
  }
}

// (window, 0 for vertical or 1 for horizontal, notches)
void feedWheel(const Napi::CallbackInfo& info) {
  Entry entry;
  if (Evas* canvas = canvasAt(info)) {
    evas_event_feed_mouse_wheel(canvas, intAt(info, 1), intAt(info, 2), now(), nullptr);
  }
}

// (window, the key's name, the symbol that it gives, its text, whether it goes down)
void feedKey(const Napi::CallbackInfo& info) {
  Entry entry;
  auto* feed = info[4].As<Napi::Boolean>() ? evas_event_feed_key_down : evas_event_feed_key_up;
  std::string text = textAt(info, 3);
  const char* typed = text.empty() ? nullptr : text.c_str();
  if (Evas* canvas = canvasAt(info)) {
    feed(canvas, textAt(info, 1).c_str(), textAt(info, 2).c_str(), typed, typed, now(), nullptr);
  }
}

// (window, name, whether it is held)
void setModifier(const Napi::CallbackInfo& info) {
  auto* set = info[2].As<Napi::Boolean>() ? evas_key_modifier_on : evas_key_modifier_off;
  if (Evas* canvas = canvasAt(info)) set(canvas, textAt(info, 1).c_str());
}

}  // namespace

void exportTo(Napi::Env env, Napi::Object exports) {
  auto kit = Napi::Object::New(env);
  kit["isolate"] = Napi::Function::New<isolate>(env);
  kit["setVariable"] = Napi::Function::New<setVariable>(env);
  kit["listWindows"] = Napi::Function::New<listWindows>(env);
  kit["outline"] = Napi::Function::New<outline>(env);
  kit["reaches"] = Napi::Function::New<reaches>(env);
  kit["render"] = Napi::Function::New<render>(env);
  kit["movePointer"] = Napi::Function::New<movePointer>(env);
  kit["feedButton"] = Napi::Function::New<feedButton>(env);
  kit["feedWheel"] = Napi::Function::New<feedWheel>(env);
  kit["feedKey"] = Napi::Function::New<feedKey>(env);
  kit["setModifier"] = Napi::Function::New<setModifier>(env);
  exports["testing"] = kit;
}

}  // namespace node_efl::testing
