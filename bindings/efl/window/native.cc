#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

namespace node_efl::window {
namespace {

// The wire holds a handle; afterwards, the window that shows the object, if any.
void findWindow() {
  Eo* object = objects::objectAt(bridge::wire.takeCount());
  bridge::wire.rewind();
  objects::put(bridge::wire, elm_win_get(object));
}

// (window's handle) keeps its mouse from ever being destroyed. An object that the pointer passes
// while it is being deleted stays in the mouse's table, and the mouse's destructor would read it.
void keepMouse(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* window = objects::objectAt(indexAt(info, 0));
  Evas* canvas = window ? evas_object_evas_get(window) : nullptr;
  Eo* mouse = canvas ? evas_default_device_get(canvas, EVAS_DEVICE_CLASS_MOUSE) : nullptr;
  if (mouse) efl_ref(mouse);
}

}  // namespace

NODE_EFL_EXTENSION(Window) {
  exports["findWindow"] = onWire<findWindow>(env);
  exports["keepMouse"] = Napi::Function::New<keepMouse>(env);
}

}  // namespace node_efl::window
