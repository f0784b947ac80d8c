// Helpers for the functions that the runtime exports. Only lib/runtime calls those, so their
// arguments are already checked.
#pragma once

#include <napi.h>

#include <string>

#include "bridge.h"
#include "deferred_deletion.h"
#include "log.h"
#include "loop.h"

namespace node_efl {

inline size_t indexAt(const Napi::CallbackInfo& info, size_t position) {
  return static_cast<size_t>(info[position].As<Napi::Number>().Int64Value());
}

inline int intAt(const Napi::CallbackInfo& info, size_t position) {
  return info[position].As<Napi::Number>().Int32Value();
}

inline std::string textAt(const Napi::CallbackInfo& info, size_t position) {
  return info[position].As<Napi::String>().Utf8Value();
}

inline void* addressAt(const Napi::CallbackInfo& info, size_t position) {
  bool lossless;
  return reinterpret_cast<void*>(info[position].As<Napi::BigInt>().Uint64Value(&lossless));
}

// A handle, or any other number, as the data pointer of a C callback.
inline void* asData(size_t number) { return reinterpret_cast<void*>(number); }
inline size_t numberIn(void* data) { return reinterpret_cast<size_t>(data); }

// Brackets every entry from JavaScript that can change EFL's state.
class Entry {
 public:
  Entry() {
    loop::noteCall();
    bridge::wire.rewind();
  }
  ~Entry() {
    if (deferred_deletion::waiting || bridge::wire.overflowed || log::pending()) finishUnusually();
  }
  Entry(const Entry&) = delete;
  Entry& operator=(const Entry&) = delete;

 private:
  bridge::InHandleScope inHandleScope_;

  [[gnu::noinline, gnu::cold]] static void finishUnusually() {
    if (deferred_deletion::waiting) deferred_deletion::carryOut();
    if (bridge::wire.overflowed) {
      bridge::wire.overflowed = false;
      bridge::raise(bridge::kOverflowed);
    }
    if (log::pending()) bridge::raise(bridge::kLogged);
  }
};

// An entry whose arguments and results are on the wire. It is plain N-API, because node-addon-api
// would fetch arguments that it does not have.
template <void (*Function)()>
napi_value onWire(napi_env env) {
  napi_callback enter = [](napi_env, napi_callback_info) -> napi_value {
    Entry entry;
    Function();
    return nullptr;
  };
  napi_value function;
  napi_create_function(env, nullptr, 0, enter, nullptr, &function);
  return function;
}

}  // namespace node_efl
