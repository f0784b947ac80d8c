// Calls from C into JavaScript functions: callbacks, and the overrides of subclasses.
#pragma once

#include <napi.h>

#include <unordered_set>

#include "../glue/abi.h"

namespace node_efl {

// One Eo class for each JavaScript subclass, derived directly from the nearest class written in C.
struct Subclass {
  const Efl_Class* klass;
  std::unordered_set<size_t> overridden;
};

namespace upcalls {

void callCallback(void* data, const Library& library, unsigned type, Upcall& upcall);
void releaseCallback(void* data);
AnyFunction callOverride(Eo*& receiver, const Library& library, unsigned function, Upcall& upcall);
void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace upcalls
}  // namespace node_efl
