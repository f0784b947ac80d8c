// Puts a function of ours in front of one of EFL's, for calls that EFL's libraries make themselves.
//
// runtime.node is what loads those libraries, so the dynamic linker looks in it before it looks in
// them. It is the only way to a fault that lies between two of EFL's own functions.
#pragma once

#include <dlfcn.h>

// Starts the definition of a function with the name and signature of EFL's.
#define NODE_EFL_INTERPOSE extern "C" [[gnu::visibility("default")]]

// EFL's own function of that name.
#define NODE_EFL_ORIGINAL(name)                                                      \
  ([] {                                                                              \
    static auto* found = reinterpret_cast<decltype(&name)>(dlsym(RTLD_NEXT, #name)); \
    return found;                                                                    \
  }())
