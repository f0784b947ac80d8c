// What a window on a real display changes in the process. display.ts decides when.
#include <dlfcn.h>

#include <csignal>

#include "exports.h"
#include "extensions.h"
#include "listener.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

namespace node_efl::display {
namespace {

Listener onLoss;
struct sigaction nodesInterrupt;

// EFL loads a display's libraries only for a window that needs them.
template <class F>
F* loadedFunction(const char* library, const char* name) {
  void* handle = dlopen(library, RTLD_LAZY | RTLD_NOLOAD);
  return handle ? reinterpret_cast<F*>(dlsym(handle, name)) : nullptr;
}

// JavaScript ends the process from here, since Xlib does not allow its handler to return.
void endProgram() {
  static bool ending = false;
  if (std::exchange(ending, true) || !bridge::connected()) return;
  onLoss();
  exit(1);
}

int onBrokenXConnection(void*) {
  loop::runOnMainThread(endProgram);
  exit(1);
}

// Ecore gets no signals, so this event comes only from Ecore_Wl2, when its socket breaks.
Eina_Bool onExitRequest(void*, int, void*) {
  endProgram();
  return ECORE_CALLBACK_DONE;
}

// (function) has it called when the display goes away. Each start of Ecore_X replaces the handler.
void watchDisplay(const Napi::CallbackInfo& info) {
  if (!onLoss) ecore_event_handler_add(ECORE_EVENT_SIGNAL_EXIT, onExitRequest, nullptr);
  onLoss.set(info[0]);
  auto* setHandler = loadedFunction<void*(int (*)(void*))>("libX11.so.6", "XSetIOErrorHandler");
  if (setHandler) setHandler(onBrokenXConnection);
}

// Ecore_Fb ignores SIGINT from its start. At its end it would put back the handler that it had
// found, over any newer one, so it must find none.
void hideInterruptHandler(const Napi::CallbackInfo&) {
  struct sigaction none = {};
  sigaction(SIGINT, &none, &nodesInterrupt);
}

void restoreInterruptHandler(const Napi::CallbackInfo&) {
  struct sigaction current;
  sigaction(SIGINT, nullptr, &current);
  // Node's handlers block every other signal. One that it has set meanwhile stays.
  if (!sigismember(&current.sa_mask, SIGTERM)) sigaction(SIGINT, &nodesInterrupt, nullptr);
}

// (1 or 2) tells Ecore_Fb of a SIGUSR1 or SIGUSR2, by which the kernel switches consoles.
void announceUserSignal(const Napi::CallbackInfo& info) {
  Entry entry;
  auto* event = static_cast<Ecore_Event_Signal_User*>(calloc(1, sizeof(Ecore_Event_Signal_User)));
  event->number = intAt(info, 0);
  ecore_event_add(ECORE_EVENT_SIGNAL_USER, event, nullptr, nullptr);
}

// Puts the console back into text mode.
void releaseConsole(const Napi::CallbackInfo&) {
  auto* shutDown = loadedFunction<int()>("libecore_fb.so.1", "ecore_fb_shutdown");
  while (shutDown && shutDown() > 0) continue;
}

}  // namespace

NODE_EFL_EXTENSION(Display) {
  exports["watchDisplay"] = Napi::Function::New<watchDisplay>(env);
  exports["hideInterruptHandler"] = Napi::Function::New<hideInterruptHandler>(env);
  exports["restoreInterruptHandler"] = Napi::Function::New<restoreInterruptHandler>(env);
  exports["announceUserSignal"] = Napi::Function::New<announceUserSignal>(env);
  exports["releaseConsole"] = Napi::Function::New<releaseConsole>(env);
}

}  // namespace node_efl::display
