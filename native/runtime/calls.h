// The one function through which JavaScript calls every bound C function.
#pragma once

#include <napi.h>

namespace node_efl::calls {

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::calls
