// What node-efl/testing needs and no .eo file offers.
#pragma once

#include <Eo.h>
#include <napi.h>

namespace node_efl::testing {

// Gives the process a home folder of its own and no display. Returns that folder.
Napi::Value isolate(const Napi::CallbackInfo& info);

inline int intAt(const Napi::CallbackInfo& info, size_t position) {
  return info[position].As<Napi::Number>().Int32Value();
}

// The canvas of the window that is the first argument. Null once a listener has deleted that.
Eo* canvasAt(const Napi::CallbackInfo& info);

void exportInput(Napi::Env env, Napi::Object kit);
void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::testing
