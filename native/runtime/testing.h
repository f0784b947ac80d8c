// What node-efl/testing needs and no .eo file offers.
#pragma once

#include <napi.h>

namespace node_efl::testing {

// Gives the process a home folder of its own and no display. Returns that folder.
Napi::Value isolate(const Napi::CallbackInfo& info);

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::testing
