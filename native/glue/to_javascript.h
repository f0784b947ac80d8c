// Calls from C to a JavaScript function. Their code is made once for each kind of parameter, and
// not for each signature, which would double the time that the glue takes to compile.
#pragma once

#include <type_traits>

#include "parameters.h"

// For code that only hands its arguments on. EFL has 2,000 such functions.
#ifdef __clang__
#define NODE_EFL_UNOPTIMIZED [[clang::optnone]]
#else
#define NODE_EFL_UNOPTIMIZED [[gnu::optimize("O0")]]
#endif

namespace node_efl {

template <class P>
void stepOfParameter(Upcall::Step step, Upcall& upcall, void* address) {
  auto arg = *static_cast<typename P::Arg*>(address);
  switch (step) {
    case Upcall::Announce:
      return P::announce(*upcall.wire, arg);
    case Upcall::Offer:
      return P::offer(*upcall.wire, arg);
    case Upcall::Collect:
      return P::collect(*upcall.wire, *upcall.scope, arg);
    case Upcall::Settle:
      return P::settle(*upcall.wire, arg);
    case Upcall::Fail:
      return P::fail(*upcall.scope, arg);
  }
}

template <class Result>
void stepOfResult(Upcall::Step step, Upcall& upcall, void* address) {
  if constexpr (!__is_same(Result, Void)) {
    auto& result = *static_cast<typename Result::C*>(address);
    if (step == Upcall::Collect) result = Result::take(*upcall.wire, *upcall.scope, false);
    if (step == Upcall::Fail) result = Result::safe(*upcall.scope, false);
    if constexpr (__is_same(Result, Error)) {
      if (step == Upcall::Fail && upcall.error) result = upcall.error;
    }
  }
}

template <class Result, class... P>
inline constexpr Upcall::Stepper kSteppers[] = {stepOfResult<Result>, stepOfParameter<P>...,
                                                nullptr};

// Signatures that differ only in their codecs share these.
template <class R, class... Arg>
struct ToJavaScript {
  using Held = std::conditional_t<__is_same(R, void), char, R>;

  NODE_EFL_UNOPTIMIZED static R callOverride(Eo* receiver, unsigned function, Arg... args,
                                             const Upcall::Stepper* steppers) {
    Held result{};
    void* values[] = {&result, &args...};
    Upcall upcall{steppers, values};
    AnyFunction inherited = runtime->callOverride(receiver, library, function, upcall);
    if (!inherited) return static_cast<R>(result);
    return reinterpret_cast<R (*)(Eo*, Arg...)>(inherited)(receiver, args...);
  }

  static R callCallback(void* data, unsigned type, Arg... args, const Upcall::Stepper* steppers) {
    Held result{};
    void* values[] = {&result, &args...};
    Upcall upcall{steppers, values};
    runtime->callCallback(data, library, type, upcall);
    return static_cast<R>(result);
  }
};

}  // namespace node_efl
