// Carries Eo events to JavaScript and back. The listeners themselves live on the wrappers.
#pragma once

#include <napi.h>

namespace node_efl::events {

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::events
