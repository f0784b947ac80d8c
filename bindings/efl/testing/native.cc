#define EFL_BETA_API_SUPPORT
#include "testing.h"

#include <Ecore_Evas.h>

#include <functional>

#include "exports.h"
#include "extensions.h"
#include "libraries.h"
#include "objects.h"

namespace node_efl::testing {
namespace {

using bridge::wire;

constexpr char kSeen[] = "node-efl.testing.seen";

Evas* canvasOf(size_t handle) {
  Eo* object = objects::objectAt(handle);
  return object ? evas_object_evas_get(object) : nullptr;
}

Eo* windowOf(const Ecore_Evas* surface) {
  return static_cast<Eo*>(ecore_evas_data_get(surface, "elm_win"));
}

bool isInMemory(const Ecore_Evas* surface) {
  return eina_streq(ecore_evas_engine_name_get(surface), "buffer");
}

// (name, value or null). jest's `process.env` is a copy, which C never sees.
void setVariable(const Napi::CallbackInfo& info) {
  if (info[1].IsNull()) {
    unsetenv(textAt(info, 0).c_str());
  } else {
    setenv(textAt(info, 0).c_str(), textAt(info, 1).c_str(), 1);
  }
}

// Writes the count of windows, and for each the window and whether it is drawn in memory.
void listWindows() {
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

bool isProgramsOwn(const Eo* object) {
  size_t handle = objects::find(object);
  return handle && objects::slots[handle].constructed;
}

// Visits the widgets, the texts and the program's own objects, parents first.
struct Walk {
  const Efl_Class* widgetClass;
  const Eo* window;
  std::function<void(const Eo*, unsigned depth, bool shown)> visit;

  // The nuts and bolts of a theme are passed over, so that they need no wrappers.
  bool matters(const Eo* object) const {
    return efl_isa(object, widgetClass) || efl_isa(object, EFL_TEXT_INTERFACE) ||
           isProgramsOwn(object);
  }

  void enter(const Eo* object, unsigned depth, bool parentShown) const {
    if (efl_invalidated_get(object)) return;
    bool shown = object == window || (parentShown && isShown(object));
    if (object != window && matters(object)) visit(object, depth++, shown);
    if (!efl_isa(object, EFL_CANVAS_GROUP_CLASS)) return;
    for (Eina_List* rest = evas_object_smart_members_get(object); rest;
         rest = eina_list_remove_list(rest, rest)) {
      enter(static_cast<Eo*>(eina_list_data_get(rest)), depth, shown);
    }
  }
};

void walk(size_t window, size_t widgetClass, decltype(Walk::visit) visit) {
  Evas* canvas = canvasOf(window);
  if (!canvas) return;
  Walk walk{libraries::eoClass(widgetClass), objects::objectAt(window), std::move(visit)};
  for (Eo* top = evas_object_bottom_get(canvas); top; top = evas_object_above_get(top)) {
    walk.enter(top, 0, true);
  }
}

// The wire holds a window and the class of widgets; afterwards, a count, and then each object, its
// depth and whether it is shown.
void outline() {
  size_t window = wire.takeCount(), widgetClass = wire.takeCount();
  wire.rewind();
  size_t placeholder = wire.putPlaceholder(), count = 0;
  walk(window, widgetClass, [&](const Eo* object, unsigned depth, bool shown) {
    objects::put(wire, object);
    wire.putNumber(depth);
    wire.putNumber(shown);
    count++;
  });
  wire.fill(placeholder, count);
}

// Gives a number that changes when any of those objects appears, goes or moves.
Napi::Value fingerprint(const Napi::CallbackInfo& info) {
  uint32_t hash = 0;
  walk(indexAt(info, 0), indexAt(info, 1), [&](const Eo* object, unsigned, bool shown) {
    if (!shown) return;
    auto [x, y, w, h] = efl_gfx_entity_geometry_get(object).rect;
    int identity = static_cast<int>(reinterpret_cast<uintptr_t>(object));
    for (int part : {identity, x, y, w, h}) hash = hash * 16777619u + static_cast<uint32_t>(part);
  });
  return Napi::Number::New(info.Env(), hash);
}

// The arguments are a window, an object, x and y. Tells whether any object that the pointer would
// reach there passes the test.
Napi::Value anyUnderPointer(const Napi::CallbackInfo& info,
                            const std::function<bool(const Eo* hit, const Eo* target)>& test) {
  Evas* canvas = canvasAt(info);
  const Eo* target = objects::objectAt(indexAt(info, 1));
  if (!canvas || !target) return Napi::Boolean::New(info.Env(), false);
  bool found = false;
  for (Eina_List* rest =
           evas_tree_objects_at_xy_get(canvas, nullptr, intAt(info, 2), intAt(info, 3));
       rest; rest = eina_list_remove_list(rest, rest)) {
    found = found || test(static_cast<Eo*>(eina_list_data_get(rest)), target);
  }
  return Napi::Boolean::New(info.Env(), found);
}

// Whether the pointer would reach the object or one of its members.
Napi::Value reaches(const Napi::CallbackInfo& info) {
  return anyUnderPointer(info, [](const Eo* hit, const Eo* target) {
    while (hit && hit != target) hit = evas_object_smart_parent_get(hit);
    return hit != nullptr;
  });
}

const Eo* outermost(const Eo* object) {
  while (const Eo* group = evas_object_smart_parent_get(object)) object = group;
  return object;
}

// Whether something that EFL made lies over the object and takes the pointer, as a menu's backdrop.
Napi::Value isOverlaid(const Napi::CallbackInfo& info) {
  return anyUnderPointer(info, [](const Eo* hit, const Eo* target) {
    return outermost(hit) != outermost(target) && !isProgramsOwn(outermost(hit));
  });
}

// Gives the pixels, which are premultiplied BGRA, or null if a listener has deleted the window.
const void* draw(size_t window) {
  Evas* canvas = canvasOf(window);
  if (!canvas) return nullptr;
  // A canvas in memory starts with the pointer in its corner, hovering over whatever is there.
  if (!efl_key_data_get(canvas, kSeen)) {
    efl_key_data_set(canvas, kSeen, canvas);
    evas_event_feed_mouse_out(canvas, 0, nullptr);
  }
  evas_smart_objects_calculate(canvas);
  if (!objects::objectAt(window)) return nullptr;
  const void* pixels = ecore_evas_buffer_pixels_get(ecore_evas_ecore_evas_get(canvas));
  return objects::objectAt(window) ? pixels : nullptr;
}

// (window)
void render(const Napi::CallbackInfo& info) {
  Entry entry;
  draw(indexAt(info, 0));
}

// The wire holds a window; afterwards, whether it could be drawn, its width, whether it has alpha,
// and its pixels.
void readPixels() {
  size_t window = wire.takeCount();
  const void* pixels = draw(window);
  wire.rewind();
  wire.putNumber(pixels != nullptr);
  if (!pixels) return;
  Ecore_Evas* surface = ecore_evas_ecore_evas_get(canvasOf(window));
  int width, height;
  ecore_evas_geometry_get(surface, nullptr, nullptr, &width, &height);
  wire.putNumber(width);
  wire.putNumber(ecore_evas_alpha_get(surface));
  wire.putBytes(pixels, static_cast<size_t>(width) * height * 4);
}

}  // namespace

Evas* canvasAt(const Napi::CallbackInfo& info) { return canvasOf(indexAt(info, 0)); }

NODE_EFL_EXTENSION(Testing) {
  auto kit = Napi::Object::New(env);
  kit["isolate"] = Napi::Function::New<isolate>(env);
  kit["setVariable"] = Napi::Function::New<setVariable>(env);
  kit["listWindows"] = onWire<listWindows>(env);
  kit["outline"] = onWire<outline>(env);
  kit["fingerprint"] = Napi::Function::New<fingerprint>(env);
  kit["reaches"] = Napi::Function::New<reaches>(env);
  kit["isOverlaid"] = Napi::Function::New<isOverlaid>(env);
  kit["render"] = Napi::Function::New<render>(env);
  kit["readPixels"] = onWire<readPixels>(env);
  exportInput(env, kit);
  exports["testing"] = kit;
}

}  // namespace node_efl::testing
