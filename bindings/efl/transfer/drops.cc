// Offers each drag to the DropTargets ahead of Elementary's widgets, and sees that a drop is ended.
#include "extensions.h"
#include "interpose.h"
#include "listener.h"
#include "objects.h"
#include "source.h"

// Ecore_Evas exports it for Elementary. No installed header declares it.
extern "C" void ecore_evas_dnd_mark_motion_used(Ecore_Evas* window, unsigned seat);

namespace node_efl::transfer {
namespace {

Listener onDrag;
Ecore_Evas_Drag_Motion_Cb elementarysMotion;
Ecore_Evas_Drag_State_Changed_Cb elementarysCrossing;
Ecore_Evas_Drop_Cb elementarysDrop;

bool isTaken(const char* step, Ecore_Evas* window, unsigned seat, Eina_Position2D at) {
  if (!onDrag) return false;
  std::string types;
  Eina_Accessor* offered = ecore_evas_drop_available_types_get(window, seat);
  void* type;
  for (unsigned i = 0; offered && eina_accessor_data_get(offered, i, &type); i++)
    types.append(static_cast<const char*>(type)).push_back('\n');
  if (offered) eina_accessor_free(offered);
  size_t handle = objects::find(static_cast<Eo*>(ecore_evas_data_get(window, "elm_win")));
  return onDrag(step, handle, at.x, at.y, types);
}

void onMotion(Ecore_Evas* window, unsigned seat, Eina_Position2D at) {
  if (isTaken("move", window, seat, at)) ecore_evas_dnd_mark_motion_used(window, seat);
  elementarysMotion(window, seat, at);
}

void onCrossing(Ecore_Evas* window, unsigned seat, Eina_Position2D at, Eina_Bool isInside) {
  if (!isInside) onDrag("leave");
  elementarysCrossing(window, seat, at, isInside);
}

void onDrop(Ecore_Evas* window, unsigned seat, Eina_Position2D at, const char* action) {
  presentDrop = x11::dropOn(window);
  if (!presentDrop) presentDrop = wayland::dropOn(window);
  if (!isTaken("drop", window, seat, at)) elementarysDrop(window, seat, at, action);
  presentDrop = nullptr;
}

// A filter sees each event before Ecore_Evas does.
Eina_Bool noteEvent(void*, void*, int type, void* event) {
  if (event) x11::noteEvent(type, event), wayland::noteEvent(type, event);
  return true;
}

// (listener) has it called with "move" or "drop", a window's handle, x, y and the offered types,
// each on a line; or with "leave". It gives whether it takes the drag.
void watchDrags(const Napi::CallbackInfo& info) {
  hasDropTargets = true;
  onDrag.set(info[0]);
}

}  // namespace

// Elementary calls these three for each window, always with the same functions.
NODE_EFL_INTERPOSE void ecore_evas_callback_drop_drop_set(Ecore_Evas* window,
                                                          Ecore_Evas_Drop_Cb callback) {
  if (!elementarysDrop) ecore_event_filter_add(nullptr, noteEvent, nullptr, nullptr);
  if (callback) elementarysDrop = std::exchange(callback, onDrop);
  NODE_EFL_ORIGINAL(ecore_evas_callback_drop_drop_set)(window, callback);
}

NODE_EFL_INTERPOSE void ecore_evas_callback_drop_motion_set(Ecore_Evas* window,
                                                            Ecore_Evas_Drag_Motion_Cb callback) {
  if (callback) elementarysMotion = std::exchange(callback, onMotion);
  NODE_EFL_ORIGINAL(ecore_evas_callback_drop_motion_set)(window, callback);
}

NODE_EFL_INTERPOSE void ecore_evas_callback_drop_state_changed_set(
    Ecore_Evas* window, Ecore_Evas_Drag_State_Changed_Cb callback) {
  if (callback) elementarysCrossing = std::exchange(callback, onCrossing);
  NODE_EFL_ORIGINAL(ecore_evas_callback_drop_state_changed_set)(window, callback);
}

NODE_EFL_EXTENSION(Drops) { exports["watchDrags"] = Napi::Function::New<watchDrags>(env); }

}  // namespace node_efl::transfer
