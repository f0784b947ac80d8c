// Runs EFL's main loop inside libuv's. libuv sleeps; EFL only ever takes single turns.
#pragma once

#include <napi.h>

#include <functional>

namespace node_efl::loop {

// Whether EFL has been called since it last found nothing to do.
extern bool called;

void wake();

inline void noteCall() {
  if (!called) wake();
}

// Must come before Ecore starts, which wraps the function if it is built to run GLib's sources.
void replaceSelect();

void start(Napi::Env env);

// These two may be called on any thread.
void requestTurn();
void runOnMainThread(const std::function<void()>& task);

}  // namespace node_efl::loop
