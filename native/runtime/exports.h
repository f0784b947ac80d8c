// Helpers for the functions that the runtime exports. Only lib/runtime calls those, so their
// arguments are already checked.
#pragma once

#include <napi.h>

#include <string>

#include "bridge.h"
#include "deletions.h"
#include "log.h"
#include "loop.h"

namespace node_efl {

inline size_t indexAt(const Napi::CallbackInfo& info, size_t position) {
  return static_cast<size_t>(info[position].As<Napi::Number>().Int64Value());
}

inline std::string textAt(const Napi::CallbackInfo& info, size_t position) {
  return info[position].As<Napi::String>().Utf8Value();
}

// Brackets every entry from JavaScript that can change EFL's state.
class Entry {
 public:
  Entry() {
    loop::noteCall();
    bridge::wire.rewind();
  }
  ~Entry() {
    if (deletions::waiting) deletions::carryOut();
    if (bridge::wire.overflowed) {
      bridge::wire.overflowed = false;
      bridge::raise(bridge::kOverflowed);
    }
    if (log::pending()) bridge::raise(bridge::kLogged);
  }
  Entry(const Entry&) = delete;
  Entry& operator=(const Entry&) = delete;
};

}  // namespace node_efl
