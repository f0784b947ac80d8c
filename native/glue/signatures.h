// One thunk for each signature, shared by every C function that has it.
#pragma once

#include <type_traits>
#include <utility>

#include "to_javascript.h"

namespace node_efl {

template <size_t Index, class T>
struct Numbered {
  T value;
};

template <class Result, class Indices, class... Params>
struct Signature;

template <class Result, size_t... I, class... P>
struct Signature<Result, std::index_sequence<I...>, P...> {
  using R = typename Result::C;
  static constexpr bool kVoid = __is_same(R, void);

  struct Cells : Numbered<I, typename P::Cell>... {};

  // `Receiver` is Eo*, or nothing for a static function.
  template <class... Receiver>
  static void callC(Wire& wire, AnyFunction function, Eo* owner, Receiver... receiver) {
    Scope scope;
    // Braces make the parameters load in order.
    [[maybe_unused]] Cells cells{{P::load(wire, scope)}...};
    auto* typed = reinterpret_cast<R (*)(Receiver..., typename P::Arg...)>(function);
    if constexpr (kVoid) {
      typed(receiver..., P::pass(wire, at<I>(cells))...);
      wire.rewind();
      wire.lender = owner;
      (P::measure(wire, at<I>(cells)), ...);
    } else {
      R result = typed(receiver..., P::pass(wire, at<I>(cells))...);
      wire.rewind();
      wire.lender = owner;
      (P::measure(wire, at<I>(cells)), ...);
      Result::put(wire, result, false);
    }
    (P::report(wire, at<I>(cells)), ...);
    wire.lender = nullptr;
    if (Scope* lasting = scope.takeLasting()) {
      runtime->keep(owner, reinterpret_cast<const void*>(function), lasting);
    }
  }

  template <size_t Index, class T>
  static T& at(Numbered<Index, T>& numbered) {
    return numbered.value;
  }
};

template <class Result, class... P>
using SignatureOf = Signature<Result, std::index_sequence_for<P...>, P...>;

template <class Result, class... P>
struct Static {
  static void call(Wire& wire, AnyFunction function, Eo*) {
    SignatureOf<Result, P...>::callC(wire, function, nullptr);
  }
};

template <class Result, class... P>
struct Method {
  using R = typename Result::C;

  static void call(Wire& wire, AnyFunction function, Eo* receiver) {
    SignatureOf<Result, P...>::callC(wire, function, receiver, receiver);
  }

  // Eo tells an implementation nothing of which function was called, so each needs its own stub.
  template <unsigned Function>
  NODE_EFL_UNOPTIMIZED static R override(Eo* receiver, void*, typename P::Arg... args) {
    return ToJavaScript<R, typename P::Arg...>::callOverride(receiver, Function, args...,
                                                             kSteppers<Result, P...>);
  }
};

// The C side of the function pointer type numbered `Type`.
template <unsigned Type, class Result, class... P>
struct Callback {
  static typename Result::C function(void* data, typename P::Arg... args) {
    return ToJavaScript<typename Result::C, typename P::Arg...>::callCallback(
        data, Type, args..., kSteppers<Result, P...>);
  }
};

// The same for a type that has its data pointer among `P`. One that has none, such as a comparison,
// can be called only during the call that it is given to.
template <unsigned Type, class Result, class... P>
struct BareCallback {
  static void begin([[maybe_unused]] void* data, [[maybe_unused]] Scope& scope) {
    if constexpr (!(__is_same(P, DataOfCallback) || ...)) {
      scope.defer([](void* outer) { current = outer; }, std::exchange(current, data));
    }
  }

  static typename Result::C function(typename P::Arg... args) {
    void* data = current;
    (noteData<P>(data, args), ...);
    return ToJavaScript<typename Result::C, typename P::Arg...>::callCallback(
        data, Type, args..., kSteppers<Result, P...>);
  }

 private:
  template <class Param>
  static void noteData([[maybe_unused]] void*& data, [[maybe_unused]] typename Param::Arg arg) {
    if constexpr (__is_same(Param, DataOfCallback)) data = arg;
  }

  static inline void* current = nullptr;
};

template <class T>
struct Payload {
  static void put(Wire& wire, void* info) { T::put(wire, convert<typename T::C>(info), false); }
  static void* take(Wire& wire, Scope& scope) {
    return convert<void*>(T::take(wire, scope, false));
  }
};

}  // namespace node_efl
