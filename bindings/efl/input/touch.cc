// Elementary scrolls by dragging for every pointer or for none. Here a finger always does.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

namespace node_efl::touch {
namespace {

void onPress(void*, const Efl_Event* event) {
  static bool isTurnedOn = false;
  Eo* device = efl_input_device_get(static_cast<Eo*>(event->info));
  bool isFinger = device && efl_input_device_type_get(device) == EFL_INPUT_DEVICE_TYPE_TOUCH;
  if (isFinger ? elm_config_scroll_thumbscroll_enabled_get() : !isTurnedOn) return;
  elm_config_scroll_thumbscroll_enabled_set(isTurnedOn = isFinger);
}

Evas* canvasAt(const Napi::CallbackInfo& info) {
  Eo* object = objects::objectAt(indexAt(info, 0));
  return object ? evas_object_evas_get(object) : nullptr;
}

// (window's handle)
void scrollByFinger(const Napi::CallbackInfo& info) {
  efl_event_callback_priority_add(canvasAt(info), EFL_EVENT_POINTER_DOWN,
                                  EFL_CALLBACK_PRIORITY_BEFORE, onPress, nullptr);
}

// Gives how far the pointer that was pressed last must move to scroll, or -1 if it does not scroll.
Napi::Value swipeThreshold(const Napi::CallbackInfo& info) {
  bool scrolls = elm_config_scroll_thumbscroll_enabled_get();
  return Napi::Number::New(info.Env(),
                           scrolls ? double(elm_config_scroll_thumbscroll_threshold_get()) : -1);
}

// (object's handle, whether) marks the input of its canvas as used, so that it clicks nothing.
void holdInput(const Napi::CallbackInfo& info) {
  auto flags = info[1].As<Napi::Boolean>() ? EVAS_EVENT_FLAG_ON_HOLD : EVAS_EVENT_FLAG_NONE;
  if (Evas* canvas = canvasAt(info)) evas_event_default_flags_set(canvas, flags);
}

}  // namespace

NODE_EFL_EXTENSION(Touch) {
  exports["scrollByFinger"] = Napi::Function::New<scrollByFinger>(env);
  exports["swipeThreshold"] = Napi::Function::New<swipeThreshold>(env);
  exports["holdInput"] = Napi::Function::New<holdInput>(env);
}

}  // namespace node_efl::touch
