// A codec carries one type across the wire:
//   C                          the C type
//   take(wire, scope, owned)   makes a C value, which the scope frees unless it is `owned` by C
//   put(wire, value, owned)    writes a C value, and frees it if it is `owned` by us
//   safe(scope, owned)         what C gets when JavaScript fails to give a value
#pragma once

#include <cerrno>
#include <cstdint>
#include <ctime>
#include <type_traits>

#include "abi.h"

namespace node_efl {

template <class T>
struct Codec {
  using C = T;
  static C safe(Scope&, bool) { return C{}; }
};

struct Void {
  using C = void;
};

template <class T>
struct Number : Codec<T> {
  static T take(Wire& wire, Scope&, bool) {
    using Wide = std::conditional_t<std::is_integral_v<T>, int64_t, double>;
    return static_cast<T>(static_cast<Wide>(wire.takeNumber()));
  }
  static void put(Wire& wire, T value, bool) { wire.putNumber(static_cast<double>(value)); }
};

template <class T>
struct Big : Codec<T> {
  static T take(Wire& wire, Scope&, bool) { return static_cast<T>(wire.takeBits()); }
  static void put(Wire& wire, T value, bool) { wire.putBits(static_cast<uint64_t>(value)); }
};

using Bool = Number<Eina_Bool>;

// Plain char is signed on some machines and unsigned on others; JavaScript sees it as signed.
using Char = Number<signed char>;

struct Error : Number<Eina_Error> {
  static C safe(Scope&, bool) { return ECANCELED; }
};

// A calendar date and time in the local zone.
struct LocalTime : Codec<std::tm> {
  static constexpr int std::tm::*kFields[] = {
      &std::tm::tm_year, &std::tm::tm_mon, &std::tm::tm_mday, &std::tm::tm_hour,
      &std::tm::tm_min,  &std::tm::tm_sec, &std::tm::tm_wday, &std::tm::tm_yday};

  static C take(Wire& wire, Scope&, bool) {
    C time{};
    for (auto field : kFields) time.*field = static_cast<int>(wire.takeNumber());
    time.tm_isdst = -1;
    return time;
  }
  static void put(Wire& wire, const C& time, bool) {
    for (auto field : kFields) wire.putNumber(time.*field);
  }
};

// `@move`: whoever receives the value owns it.
template <class T>
struct Owned {
  using C = typename T::C;
  static C take(Wire& wire, Scope& scope, bool) { return T::take(wire, scope, true); }
  static void put(Wire& wire, C value, bool) { T::put(wire, value, true); }
  static C safe(Scope& scope, bool) { return T::safe(scope, true); }
};

// C keeps the pointer that it was lent.
template <class T>
struct Kept : T {
  static typename T::C take(Wire& wire, Scope& scope, bool owned) {
    return T::take(wire, scope.lasting(), owned);
  }
};

// A value that C passes by address, which may be NULL.
template <class T>
struct Pointer : Codec<typename T::C*> {
  using Target = typename T::C;

  static Target* take(Wire& wire, Scope& scope, bool owned) {
    if (!wire.takeNumber()) return nullptr;
    Target* target = owned ? allocate() : static_cast<Target*>(scope.allocate(sizeof(Target)));
    *target = T::take(wire, scope, owned);
    return target;
  }

  static void put(Wire& wire, Target* target, bool owned) {
    wire.putNumber(target != nullptr);
    if (!target) return;
    // A struct's own free function frees its fields too.
    Eina_Free_Cb freeFunction = owned ? freeFunctionOf<T>(0) : nullptr;
    T::put(wire, *target, owned && !freeFunction);
    if (owned) (freeFunction ? freeFunction : std::free)(target);
  }

 private:
  template <class U>
  static auto freeFunctionOf(int) -> decltype(U::freeFunction, Eina_Free_Cb{}) {
    return reinterpret_cast<Eina_Free_Cb>(runtime->symbol(library, U::freeFunction));
  }
  template <class U>
  static Eina_Free_Cb freeFunctionOf(long) {
    return nullptr;
  }

  static Target* allocate() {
    // Eina's rectangles are freed into a pool, so they must come from it.
    if constexpr (__is_same(Target, Eina_Rect)) {
      return reinterpret_cast<Target*>(eina_rectangle_new(0, 0, 0, 0));
    } else {
      return static_cast<Target*>(std::malloc(sizeof(Target)));
    }
  }
};

// A payload that should never be NULL. Legacy code sends NULL all the same, which reads as zeros.
template <class T>
struct Present : Pointer<T> {
  static void put(Wire& wire, typename T::C* target, bool) {
    typename T::C zeros{};
    Pointer<T>::put(wire, target ? target : &zeros, false);
  }
};

// An integer that travels as the pointer itself.
template <class T>
struct InPointer : Codec<void*> {
  static void* take(Wire& wire, Scope& scope, bool) {
    return reinterpret_cast<void*>(static_cast<intptr_t>(T::take(wire, scope, false)));
  }
  static void put(Wire& wire, void* value, bool) {
    T::put(wire, static_cast<typename T::C>(reinterpret_cast<intptr_t>(value)), false);
  }
};

// A pointer to an opaque struct. JavaScript tracks who owns it.
struct Address : Codec<void*> {
  static void* take(Wire& wire, Scope&, bool) {
    return reinterpret_cast<void*>(static_cast<uintptr_t>(wire.takeBits()));
  }
  static void put(Wire& wire, void* address, bool) {
    wire.putBits(reinterpret_cast<uintptr_t>(address));
  }
};

// Moves a struct's field to or from its codec's type, which a C header may spell differently.
template <class To, class From>
To convert(From value) {
  return (To)value;
}

}  // namespace node_efl
