// To Ecore, any two quick clicks in a window are a double click. Here they must be at one place.
#include <cstdlib>

#include "exports.h"
#include "extensions.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Ecore_Input.h>

namespace node_efl::double_clicks {
namespace {

// The time is Ecore's own. The distance allows for a finger.
constexpr unsigned kMostMs = 250;
constexpr int kMostPixels = 16;

Eina_Bool filter(void*, void*, int type, void* data) {
  static Ecore_Event_Mouse_Button last{};
  static int count = 0;
  auto* event = static_cast<Ecore_Event_Mouse_Button*>(data);
  bool isPress = type == ECORE_EVENT_MOUSE_BUTTON_DOWN;
  if (!event || (!isPress && type != ECORE_EVENT_MOUSE_BUTTON_UP) || event->multi.device)
    return true;
  if (isPress) {
    bool goesOn = event->event_window == last.event_window && event->buttons == last.buttons &&
                  event->timestamp - last.timestamp <= kMostMs && count < 3 &&
                  abs(event->x - last.x) + abs(event->y - last.y) <= kMostPixels;
    count = goesOn ? count + 1 : 1;
    last = *event;
  }
  event->double_click = count >= 2;
  event->triple_click = count >= 3;
  return true;
}

void countClicksByPlace(const Napi::CallbackInfo&) {
  [[maybe_unused]] static auto* added = ecore_event_filter_add(nullptr, filter, nullptr, nullptr);
}

}  // namespace

NODE_EFL_EXTENSION(DoubleClicks) {
  exports["countClicksByPlace"] = Napi::Function::New<countClicksByPlace>(env);
}

}  // namespace node_efl::double_clicks
