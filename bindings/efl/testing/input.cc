// Hands input to Ecore_Evas in the form, and at the place, that X11's and Wayland's arrive.
// Feeding Evas itself would pass by the listeners of the window.
#include <Ecore.h>
#include <Ecore_Evas.h>
#include <Ecore_Input.h>
#include <Edje.h>

#include "exports.h"
#include "testing.h"

namespace node_efl::testing {
namespace {

using Receiver = Eina_Bool(void* surface, int type, const void* event);

Receiver* receiver() {
  static auto* found = privateFunction<Receiver>(ecore_evas_init, "_ecore_evas_input_direct_cb");
  return found;
}

constexpr char kFinger[] = "node-efl.testing.finger";
bool usesFinger = false;

// Like the mouse, it is never freed: Evas can crash while it frees a device.
Eo* fingerOn(Evas* canvas) {
  if (!efl_key_data_get(canvas, kFinger)) {
    Eo* seat = evas_default_device_get(canvas, EVAS_DEVICE_CLASS_SEAT);
    Eo* finger = evas_device_add_full(canvas, "finger", "", seat, nullptr, EVAS_DEVICE_CLASS_TOUCH,
                                      EVAS_DEVICE_SUBCLASS_FINGER);
    efl_key_data_set(canvas, kFinger, efl_ref(finger));
  }
  return static_cast<Eo*>(efl_key_data_get(canvas, kFinger));
}

// (window, whether the pointer's events come from a touch screen from now on) Without one, the
// pointer leaves the window, since a lifted finger hovers over nothing.
void useFinger(const Napi::CallbackInfo& info) {
  Entry entry;
  usesFinger = info[1].As<Napi::Boolean>();
  if (Evas* canvas = canvasAt(info); canvas && !usesFinger)
    evas_event_feed_mouse_out(canvas, 0, nullptr);
}

template <class Event>
void send(const Napi::CallbackInfo& info, int type, Event event) {
  Entry entry;
  Evas* canvas = canvasAt(info);
  if (!canvas || !receiver()) return;
  if (usesFinger && !std::is_same_v<Event, Ecore_Event_Key>) event.dev = fingerOn(canvas);
  event.timestamp = static_cast<unsigned>(static_cast<uint64_t>(ecore_time_get() * 1000));
  receiver()(ecore_evas_ecore_evas_get(canvas), type, &event);
  // The theme's answer would wait for the loop, where a listener's error belongs to no test.
  edje_message_signal_process();
}

template <class Event>
Event atPointer(const Napi::CallbackInfo& info) {
  Event event{};
  if (Evas* canvas = canvasAt(info)) evas_pointer_canvas_xy_get(canvas, &event.x, &event.y);
  return event;
}

// (window, x, y)
void movePointer(const Napi::CallbackInfo& info) {
  Ecore_Event_Mouse_Move move{};
  move.multi.x = move.x = intAt(info, 1);
  move.multi.y = move.y = intAt(info, 2);
  send(info, ECORE_EVENT_MOUSE_MOVE, move);
  // After the move, so that the pointer enters where it is going.
  if (Evas* canvas = canvasAt(info); canvas && !evas_pointer_inside_get(canvas)) {
    send(info, ECORE_EVENT_MOUSE_IN, atPointer<Ecore_Event_Mouse_IO>(info));
  }
}

// (window, button, whether it goes down, how many clicks came just before)
void feedButton(const Napi::CallbackInfo& info) {
  auto event = atPointer<Ecore_Event_Mouse_Button>(info);
  event.multi.x = event.x;
  event.multi.y = event.y;
  event.buttons = intAt(info, 1);
  event.double_click = intAt(info, 3) >= 1;
  event.triple_click = intAt(info, 3) >= 2;
  bool down = info[2].As<Napi::Boolean>();
  send(info, down ? ECORE_EVENT_MOUSE_BUTTON_DOWN : ECORE_EVENT_MOUSE_BUTTON_UP, event);
}

// (window, 0 for vertical or 1 for horizontal, notches)
void feedWheel(const Napi::CallbackInfo& info) {
  auto event = atPointer<Ecore_Event_Mouse_Wheel>(info);
  event.direction = intAt(info, 1);
  event.z = intAt(info, 2);
  send(info, ECORE_EVENT_MOUSE_WHEEL, event);
}

// (window, the key's name, the symbol that it gives, its text, whether it goes down)
void feedKey(const Napi::CallbackInfo& info) {
  std::string name = textAt(info, 1), symbol = textAt(info, 2), text = textAt(info, 3);
  Ecore_Event_Key event{};
  event.keyname = name.c_str();
  event.key = symbol.c_str();
  event.string = event.compose = text.empty() ? nullptr : text.c_str();
  send(info, info[4].As<Napi::Boolean>() ? ECORE_EVENT_KEY_DOWN : ECORE_EVENT_KEY_UP, event);
}

// (window, name, whether it is held)
void setModifier(const Napi::CallbackInfo& info) {
  auto* set = info[2].As<Napi::Boolean>() ? evas_key_modifier_on : evas_key_modifier_off;
  if (Evas* canvas = canvasAt(info)) set(canvas, textAt(info, 1).c_str());
}

}  // namespace

void exportInput(Napi::Env env, Napi::Object kit) {
  kit["takesInput"] = receiver() != nullptr;
  kit["useFinger"] = Napi::Function::New<useFinger>(env);
  kit["movePointer"] = Napi::Function::New<movePointer>(env);
  kit["feedButton"] = Napi::Function::New<feedButton>(env);
  kit["feedWheel"] = Napi::Function::New<feedWheel>(env);
  kit["feedKey"] = Napi::Function::New<feedKey>(env);
  kit["setModifier"] = Napi::Function::New<setModifier>(env);
}

}  // namespace node_efl::testing
