// What node-efl/testing needs and no .eo file offers.
#pragma once

#include <Eo.h>
#include <dlfcn.h>

#include "exports.h"

namespace node_efl::testing {

// Gives the process a home folder of its own and no display. Returns that folder.
Napi::Value isolate(const Napi::CallbackInfo& info);

// Finds a function that no installed header declares, in the library that has `neighbour`.
template <class Function, class Neighbour>
Function* privateFunction(Neighbour* neighbour, const char* name) {
  Dl_info library;
  dladdr(reinterpret_cast<void*>(neighbour), &library);
  return reinterpret_cast<Function*>(
      dlsym(dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD), name));
}

// The canvas of the window that is the first argument. Null once a listener has deleted that.
Eo* canvasAt(const Napi::CallbackInfo& info);

void exportInput(Napi::Env env, Napi::Object kit);

}  // namespace node_efl::testing
