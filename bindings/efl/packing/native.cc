// What runs for each widget of a form. In JavaScript, every step would be a call, and would give
// a wrapper to an object that the program never sees.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

// Protected, and so hidden by the headers.
extern "C" Eo* efl_ui_widget_parent_get(const Eo*);
extern "C" Eo* efl_canvas_object_render_parent_get(const Eo*);

namespace node_efl::packing {
namespace {

// Whether `above`, which objects of the class have, leads from `start` to `goal`.
bool leadsTo(const Eo* start, const Efl_Class* klass, Eo* (*above)(const Eo*), const Eo* goal) {
  const Eo* at = start;
  while (at && at != goal) at = efl_isa(at, klass) ? above(at) : nullptr;
  return at != nullptr;
}

// Whether the one holds or draws the other, at any depth.
bool encloses(const Eo* outer, const Eo* inner) {
  if (!efl_isa(outer, EFL_CANVAS_GROUP_CLASS)) return outer == inner;
  // A bare layout makes itself the Eo parent of what it swallows.
  bool isHeld = efl_isa(inner, EFL_UI_WIDGET_CLASS)
                    ? leadsTo(inner, EFL_UI_WIDGET_CLASS, efl_ui_widget_parent_get, outer)
                    : leadsTo(inner, EFL_OBJECT_CLASS, efl_parent_get, outer);
  return isHeld ||
         leadsTo(inner, EFL_CANVAS_OBJECT_CLASS, efl_canvas_object_render_parent_get, outer);
}

const Eo* canvasOf(const Eo* object) {
  for (const Eo* at = object; at; at = efl_parent_get(at)) {
    if (efl_isa(at, EFL_CANVAS_OBJECT_CLASS)) return evas_object_evas_get(at);
    if (efl_isa(at, EFL_CANVAS_SCENE_INTERFACE)) return at;
  }
  return nullptr;
}

bool isOnAnotherCanvas(const Eo* object, const Eo* place) {
  const Eo* own = efl_isa(object, EFL_CANVAS_OBJECT_CLASS) ? canvasOf(object) : nullptr;
  const Eo* other = own ? canvasOf(place) : nullptr;
  return other && other != own;
}

// What speaks against packing the child, as an index of MISFITS in guards.ts.
int misfit(const Eo* child, const Eo* container) {
  if (encloses(child, container)) return 1;
  if (efl_isa(child, EFL_UI_WIN_CLASS)) return 2;
  return isOnAnotherCanvas(child, container) ? 3 : 0;
}

// (handle, handle) gives the question's answer for the two objects.
template <auto Question>
Napi::Value ask(const Napi::CallbackInfo& info) {
  Entry entry;
  auto answer = Question(objects::objectAt(indexAt(info, 0)), objects::objectAt(indexAt(info, 1)));
  return Napi::Value::From(info.Env(), answer);
}

}  // namespace

NODE_EFL_EXTENSION(Packing) {
  exports["encloses"] = Napi::Function::New<ask<encloses>>(env);
  exports["misfit"] = Napi::Function::New<ask<misfit>>(env);
  exports["isOnAnotherCanvas"] = Napi::Function::New<ask<isOnAnotherCanvas>>(env);
}

}  // namespace node_efl::packing
