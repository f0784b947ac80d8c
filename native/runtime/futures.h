// Turns Eina futures into promises, and promises into futures.
#pragma once

#include <napi.h>

#include "../glue/abi.h"

namespace node_efl::futures {

void put(Wire& wire, Eina_Future* future);
Eina_Future* take(Wire& wire);
Eina_Future* rejected();
void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::futures
