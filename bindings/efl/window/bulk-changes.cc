// Edje freezes and thaws the canvas several times for each widget that it makes, changes or
// deletes, and each thaw searches all objects for those under the pointer. So after many thaws the
// canvas stays frozen, until something needs that search: input, a frame, a query or the loop.
#include <unordered_map>

#include "derive.h"
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::bulk_changes {
namespace {

constexpr unsigned kThawsBeforePostponing = 100;

struct Canvas {
  unsigned thaws = 0;
  Ecore_Job* postponed = nullptr;
  // While Evas delivers input or draws, it must not be left frozen. Listeners, which run at this
  // depth or deeper, may still postpone until they return.
  unsigned safeDepth = 0;
};

auto& canvases = *new std::unordered_map<const Eo*, Canvas>;

Eo* withoutOverrides(const Eo* canvas) { return efl_super(canvas, EFL_OBJECT_OVERRIDE_CLASS); }

void thawFully(Eo* canvas) {
  unsigned outer = std::exchange(canvases[canvas].safeDepth, bridge::depth + 1);
  efl_event_thaw(withoutOverrides(canvas));
  canvases[canvas].safeDepth = outer;
}

void catchUp(Eo* canvas) {
  Canvas& state = canvases[canvas];
  state.thaws = 0;
  if (!state.postponed) return;
  ecore_job_del(std::exchange(state.postponed, nullptr));
  efl_event_freeze(canvas);
  thawFully(canvas);
}

void catchUpAll() {
  for (auto& [canvas, state] : canvases) {
    // Listeners may add canvases, which invalidates the iterator, so the loop starts again.
    if (state.postponed) return catchUp(const_cast<Eo*>(canvas)), catchUpAll();
  }
}

void onJob(void* canvas) { catchUp(static_cast<Eo*>(canvas)); }

void thaw(Eo* canvas, void*) {
  Canvas& state = canvases[canvas];
  bool mayPostpone = bridge::depth >= state.safeDepth && !efl_invalidating_get(canvas);
  if (!state.postponed && (!mayPostpone || ++state.thaws < kThawsBeforePostponing)) {
    return thawFully(canvas);
  }
  // Eo's half of a thaw lets the canvas's own events through again.
  efl_event_thaw(efl_super(canvas, efl_class_get(canvas)));
  if (state.postponed) return;
  state.postponed = ecore_job_add(onJob, canvas);
  bridge::Frame::whenInnermostEnds(catchUpAll);
}

template <auto query, class Place>
auto afterCatchingUp(Eo* canvas, void*, Place place, Eina_Bool passing, Eina_Bool hidden) {
  catchUp(canvas);
  return query(withoutOverrides(canvas), place, passing, hidden);
}

template <auto query, class Place>
Efl_Op_Description catchingUp() {
  return implementing(query, afterCatchingUp<query, Place>);
}

void onWorkBegins(void*, const Efl_Event* event) {
  catchUp(event->object);
  canvases[event->object].safeDepth = bridge::depth + 1;
}

void onWorkEnds(void*, const Efl_Event* event) { canvases[event->object].safeDepth = 0; }

void onInvalidate(void*, const Efl_Event* event) {
  Canvas& state = canvases[event->object];
  if (state.postponed) ecore_job_del(std::exchange(state.postponed, nullptr));
  state.safeDepth = UINT_MAX;
}

void onDestruct(void*, const Efl_Event* event) {
  efl_object_override(event->object, nullptr);
  canvases.erase(event->object);
}

void bracket(Eo* canvas, const Efl_Event_Description* first, const Efl_Event_Description* last) {
  efl_event_callback_priority_add(canvas, first, SHRT_MIN, onWorkBegins, nullptr);
  efl_event_callback_priority_add(canvas, last, SHRT_MAX, onWorkEnds, nullptr);
}

// (window's handle)
void postponeThaws(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* window = objects::objectAt(indexAt(info, 0));
  Eo* canvas = window ? evas_object_evas_get(window) : nullptr;
  if (!canvas || !canvases.try_emplace(canvas).second) return;
  const Efl_Op_Description functions[] = {
      implementing(efl_event_thaw, thaw),
      catchingUp<efl_canvas_scene_objects_at_xy_get, Eina_Position2D>(),
      catchingUp<efl_canvas_scene_object_top_at_xy_get, Eina_Position2D>(),
      catchingUp<efl_canvas_scene_objects_in_rectangle_get, Eina_Rect>(),
      catchingUp<efl_canvas_scene_object_top_in_rectangle_get, Eina_Rect>(),
  };
  Efl_Object_Ops overrides{functions, std::size(functions)};
  efl_object_override(canvas, &overrides);

  bracket(canvas, EFL_CANVAS_SCENE_EVENT_RENDER_PRE, EFL_CANVAS_SCENE_EVENT_RENDER_POST);
  for (auto* input :
       {EFL_EVENT_POINTER_MOVE, EFL_EVENT_POINTER_DOWN, EFL_EVENT_POINTER_UP, EFL_EVENT_POINTER_IN,
        EFL_EVENT_POINTER_OUT, EFL_EVENT_POINTER_CANCEL, EFL_EVENT_POINTER_WHEEL,
        EFL_EVENT_POINTER_AXIS, EFL_EVENT_FINGER_MOVE, EFL_EVENT_FINGER_DOWN, EFL_EVENT_FINGER_UP,
        EFL_EVENT_KEY_DOWN, EFL_EVENT_KEY_UP}) {
    bracket(canvas, input, input);
  }
  efl_event_callback_add(canvas, EFL_EVENT_INVALIDATE, onInvalidate, nullptr);
  efl_event_callback_add(canvas, EFL_EVENT_DESTRUCT, onDestruct, nullptr);
}

}  // namespace

NODE_EFL_EXTENSION(BulkChanges) {
  exports["postponeThaws"] = Napi::Function::New<postponeThaws>(env);
}

}  // namespace node_efl::bulk_changes
