// Puts a function of ours in front of one of EFL's, for calls that EFL's libraries make themselves.
//
// runtime.node is what loads those libraries, so the dynamic linker looks in it before it looks in
// them. It is the only way to a fault that lies between two of EFL's own functions.
#pragma once

#include <dlfcn.h>

#include <map>
#include <string_view>

namespace node_efl {

// By name, the functions of ours that a binding calls in place of EFL's.
inline std::map<std::string_view, void*>& interposedForBindings() {
  static auto& functions = *new std::map<std::string_view, void*>;
  return functions;
}

}  // namespace node_efl

// Starts the definition of a function with the name and signature of EFL's.
#define NODE_EFL_INTERPOSE extern "C" [[gnu::visibility("default")]]

// EFL's own function of that name.
#define NODE_EFL_ORIGINAL(name)                                                      \
  ([] {                                                                              \
    static auto* found = reinterpret_cast<decltype(&name)>(dlsym(RTLD_NEXT, #name)); \
    return found;                                                                    \
  }())

// A binding calls EFL's own function, unless this follows the definition of ours.
#define NODE_EFL_INTERPOSE_FOR_BINDINGS(name)                                                  \
  [[maybe_unused]] static void* interposed_##name = node_efl::interposedForBindings()[#name] = \
      reinterpret_cast<void*>(name)
