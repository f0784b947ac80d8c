// Reads the scale that an X11 desktop asks for. A Wayland compositor enlarges a window by itself.
#include <algorithm>

#include "exports.h"
#include "extensions.h"
#include "listener.h"

#if __has_include(<Ecore_X.h>)
#include <Ecore.h>

#include "../window/x-connection.h"

namespace node_efl::session {
namespace {

Listener onScale;

// Elementary chooses its engine only with the first window, whose size may depend on the scale.
bool willUseX11() {
  if (const char* chosen = getenv("ELM_DISPLAY")) return eina_streq(chosen, "x11");
  const char* engine = getenv("ELM_ENGINE");
  return getenv("DISPLAY") && (!engine || strstr(engine, "x11"));
}

// Gives Xft.dpi as a factor, or 0.
Napi::Value desktopScale(const Napi::CallbackInfo& info) {
  std::string resources = "\n";
  if (willUseX11()) {
    if (XConnection x; x) resources += x.property(x.root(), XCB_ATOM_RESOURCE_MANAGER, false).bytes;
  }
  constexpr std::string_view kKey = "\nXft.dpi:";
  size_t at = resources.find(kKey);
  double dpi = at == resources.npos ? 0 : atof(&resources[at + kKey.size()]);
  return Napi::Number::New(info.Env(), dpi > 0 ? std::clamp(dpi / 96, 0.5, 8.0) : 0);
}

Eina_Bool noteResources(void*, void*, int type, void* event) {
  if (event && type == ECORE_X_EVENT_WINDOW_PROPERTY &&
      static_cast<Ecore_X_Event_Window_Property*>(event)->atom == XCB_ATOM_RESOURCE_MANAGER) {
    onScale();
  }
  return true;
}

// (listener) has it called when the scale may have changed. Each start of Ecore_X needs the call.
void watchDesktopScale(const Napi::CallbackInfo& info) {
  if (!ecore_x_display_get()) return;
  if (!onScale) ecore_event_filter_add(nullptr, noteResources, nullptr, nullptr);
  onScale.set(info[0]);
  ecore_x_event_mask_set(ecore_x_window_root_first_get(), ECORE_X_EVENT_MASK_WINDOW_PROPERTY);
}

#else

namespace node_efl::session {
namespace {

Napi::Value desktopScale(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), 0);
}
void watchDesktopScale(const Napi::CallbackInfo&) {}

#endif

}  // namespace

NODE_EFL_EXTENSION(DesktopScale) {
  exports["desktopScale"] = Napi::Function::New<desktopScale>(env);
  exports["watchDesktopScale"] = Napi::Function::New<watchDesktopScale>(env);
}

}  // namespace node_efl::session
