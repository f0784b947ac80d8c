// What runs for each widget of a form. In JavaScript, every step would be a call, and would give
// a wrapper to an object that the program never sees.
#include <algorithm>
#include <vector>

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

enum Ties { kParent = 1, kContainer = 2, kClipper = 4 };

// An overlay goes on following its area when it is packed elsewhere, as if it were still inside.
constexpr char kArea[] = "node-efl.area";
bool hasOverlays = false;

// (overlay's handle, area's handle)
void noteArea(const Napi::CallbackInfo& info) {
  hasOverlays = true;
  efl_key_wref_set(objects::objectAt(indexAt(info, 0)), kArea, objects::objectAt(indexAt(info, 1)));
}

// Whether any chain of such ties leads from `start` to `goal`.
bool leadsTo(const Eo* start, const Eo* goal, int ties) {
  static auto& found = *new std::vector<const Eo*>;
  found.assign(1, start);
  auto follow = [](const Eo* next) {
    if (next && std::find(found.rbegin(), found.rend(), next) == found.rend()) {
      found.push_back(next);
    }
  };
  for (size_t i = 0; i < found.size(); i++) {
    const Eo* at = found[i];
    if (at == goal) return true;
    if (ties & kParent) follow(efl_parent_get(at));
    if (!efl_isa(at, EFL_CANVAS_OBJECT_CLASS)) continue;
    follow(efl_canvas_object_render_parent_get(at));
    if (ties & kClipper) follow(efl_canvas_object_clipper_get(at));
    if (ties & kContainer && efl_isa(at, EFL_UI_WIDGET_CLASS)) follow(efl_ui_widget_parent_get(at));
    if (ties & kContainer && hasOverlays) follow(efl_key_wref_get(at, kArea));
  }
  return false;
}

// A layout makes itself the Eo parent of its content, so both kinds of tie must be followed.
bool isInside(const Eo* inner, const Eo* outer) {
  return leadsTo(inner, outer, kParent | kContainer);
}

bool isDrawnThrough(const Eo* inner, const Eo* outer) { return leadsTo(inner, outer, kClipper); }

int heightOf(const Eo* object) {
  int height = 0;
  Eina_Iterator* children = efl_children_iterator_new(const_cast<Eo*>(object));
  if (!children) return 0;
  for (void* child; eina_iterator_next(children, &child);) {
    height = std::max(height, 1 + heightOf(static_cast<Eo*>(child)));
  }
  eina_iterator_free(children);
  return height;
}

// How deep the tree would be along the object if that had this parent.
int depthUnder(const Eo* object, const Eo* parent) {
  int depth = heightOf(object);
  for (const Eo* at = parent; at; at = efl_parent_get(at)) depth++;
  return depth;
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

// A list that is past its "invalidate" deletes its first item until it has none, and gives none up.
bool endsWithItsList(const Eo* child) {
  Eo* list = efl_isa(child, EFL_UI_ITEM_CLASS) ? efl_ui_item_container_get(child) : nullptr;
  size_t handle = list ? objects::find(list) : 0;
  return handle && objects::slots[handle].invalidated;
}

// What speaks against packing the child, as an index of MISFITS in native.ts.
int misfit(const Eo* child, const Eo* container) {
  if (isInside(container, child) || isDrawnThrough(container, child)) return 1;
  if (efl_isa(child, EFL_UI_WIN_CLASS)) return 2;
  if (efl_invalidating_get(child) || endsWithItsList(child)) return 4;
  if (efl_isa(child, EFL_CANVAS_VG_NODE_CLASS)) return 5;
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
  exports["isInside"] = Napi::Function::New<ask<isInside>>(env);
  exports["isDrawnThrough"] = Napi::Function::New<ask<isDrawnThrough>>(env);
  exports["depthUnder"] = Napi::Function::New<ask<depthUnder>>(env);
  exports["noteArea"] = Napi::Function::New<noteArea>(env);
  exports["misfit"] = Napi::Function::New<ask<misfit>>(env);
  exports["isOnAnotherCanvas"] = Napi::Function::New<ask<isOnAnotherCanvas>>(env);
}

}  // namespace node_efl::packing
