// A function of ours in JavaScript that hand-written C++ calls from within EFL's loop.
#pragma once

#include <napi.h>

#include <vector>

#include "bridge.h"

namespace node_efl {

class Listener {
 public:
  explicit operator bool() const { return function_; }

  // Takes the place of an earlier one: jest loads the JavaScript anew for each test file.
  void set(Napi::Value function) {
    if (function_) napi_delete_reference(function.Env(), function_);
    napi_create_reference(function.Env(), function, 1, &function_);
  }

  // Whether it gives true.
  template <class... Arguments>
  bool operator()(const Arguments&... arguments) const {
    if (!function_ || !bridge::connected()) return false;
    Napi::Env env(bridge::env());
    Napi::HandleScope handles(env);
    bridge::Frame frame;
    std::vector<napi_value> values{Napi::Value::From(env, arguments)...};
    napi_value function, result;
    napi_get_reference_value(env, function_, &function);
    bridge::runningHooks++;
    napi_status status =
        napi_call_function(env, function, function, values.size(), values.data(), &result);
    bridge::runningHooks--;
    bool answer = false;
    if (status == napi_ok)
      napi_get_value_bool(env, result, &answer);
    else
      bridge::catchException();
    return answer;
  }

 private:
  napi_ref function_ = nullptr;
};

}  // namespace node_efl
