#pragma once

#include <napi.h>

namespace node_efl {

// Adds `einaTools`, which lib/eina/native.ts describes, to the addon's exports.
void exportEinaTools(Napi::Env env, Napi::Object exports);

}  // namespace node_efl
