// Lets a .cc file under bindings/ add exports to the runtime addon, with no list to edit.
#pragma once

#include <napi.h>

#include <vector>

namespace node_efl {

using Extension = void (*)(Napi::Env, Napi::Object exports);

inline std::vector<Extension>& extensions() {
  static std::vector<Extension> all;
  return all;
}

}  // namespace node_efl

// Starts a function that gets `env` and `exports`. All files form one unit, so names must differ.
#define NODE_EFL_EXTENSION(name)                                 \
  static void export##name(Napi::Env env, Napi::Object exports); \
  [[maybe_unused]] static const bool registered##name =          \
      (node_efl::extensions().push_back(export##name), true);    \
  static void export##name(Napi::Env env, Napi::Object exports)
