// How one C parameter takes part in a call, in both directions.
//
// JavaScript calls C:  cell = load(); pass(cell) is the argument; then measure(cell), report(cell).
// C calls JavaScript:  announce(arg), offer(arg); then collect(arg) or fail(arg), and settle(arg).
#pragma once

#include <algorithm>

#include "containers.h"

namespace node_efl {

template <class CellType, class ArgType>
struct Parameter {
  using Cell = CellType;
  using Arg = ArgType;
  static Cell load(Wire&, Scope&) { return Cell{}; }
  static void measure(Wire&, Cell&) {}
  static void report(Wire&, Cell&) {}
  static void announce(Wire&, Arg) {}
  static void offer(Wire&, Arg) {}
  static void collect(Wire&, Scope&, Arg) {}
  static void fail(Scope&, Arg) {}
  static void settle(Wire&, Arg) {}
};

template <class T>
struct In : Parameter<typename T::C, typename T::C> {
  using C = typename T::C;
  static C load(Wire& wire, Scope& scope) { return T::take(wire, scope, false); }
  static C pass(Wire&, C& cell) { return cell; }
  static void offer(Wire& wire, C arg) { T::put(wire, arg, false); }
};

template <class T>
struct Out : Parameter<typename T::C, typename T::C*> {
  using C = typename T::C;
  static C* pass(Wire&, C& cell) { return &cell; }
  static void report(Wire& wire, C& cell) { T::put(wire, cell, false); }
  static void collect(Wire& wire, Scope& scope, C* arg) {
    C value = T::take(wire, scope, false);
    if (arg) {
      *arg = value;
    } else {
      Wire nowhere;
      T::put(nowhere, value, false);
    }
  }
  static void fail(Scope& scope, C* arg) {
    if (arg) *arg = T::safe(scope, false);
  }
};

template <class T>
struct InOut : Out<T> {
  using C = typename T::C;
  static C load(Wire& wire, Scope& scope) { return T::take(wire, scope, false); }
  static void offer(Wire& wire, C* arg) { T::put(wire, arg ? *arg : C{}, false); }
};

inline size_t copyInto(Eina_Rw_Slice target, ByteSpan bytes) {
  size_t size = std::min(target.len, bytes.size);
  if (size > 0) std::memcpy(target.mem, bytes.data, size);
  return size;
}

// An rw_slice: what the callee writes into it goes back to the caller's memory.
struct InPlace : In<Bytes> {
  static void report(Wire& wire, C& cell) { Bytes::put(wire, cell, false); }
  static void collect(Wire& wire, Scope&, C arg) { copyInto(arg, wire.takeBytes()); }
};

// An `@inout` rw_slice, which the callee also shortens to what it wrote.
struct InOutPlace : InOut<Bytes> {
  static void collect(Wire& wire, Scope&, C* arg) {
    ByteSpan bytes = wire.takeBytes();
    if (arg) arg->len = copyInto(*arg, bytes);
  }
};

// A strbuf that the callee appends to.
struct Filled : Parameter<Eina_Strbuf*, Eina_Strbuf*> {
  static Cell load(Wire&, Scope& scope) {
    return scope.lend<eina_strbuf_free>(eina_strbuf_new(), false);
  }
  static Arg pass(Wire&, Cell& cell) { return cell; }
  static void report(Wire& wire, Cell& cell) { Strbuf::put(wire, cell, false); }
  static void collect(Wire& wire, Scope&, Arg arg) {
    ByteSpan text = wire.takeBytes();
    if (arg && text.data) eina_strbuf_append_length(arg, text.data, text.size);
  }
};

// The length of the call's one CArray.
template <class T>
struct InLength : Parameter<typename T::C, typename T::C> {
  using C = typename T::C;
  static C pass(Wire& wire, C&) { return static_cast<C>(wire.length); }
  static void announce(Wire& wire, C arg) { wire.length = arg > 0 ? arg : 0; }
};

template <class T>
struct OutLength : Parameter<typename T::C, typename T::C*> {
  using C = typename T::C;
  static C* pass(Wire&, C& cell) { return &cell; }
  static void measure(Wire& wire, C& cell) { wire.length = cell > 0 ? cell : 0; }
  static void fail(Scope&, C* arg) {
    if (arg) *arg = 0;
  }
  static void settle(Wire& wire, C* arg) {
    if (arg) *arg = static_cast<C>(wire.length);
  }
};

// A function pointer is three C parameters, in this order.
struct CallbackData : In<Address> {
  static void* load(Wire& wire, Scope&) {
    return reinterpret_cast<void*>(wire.callback = wire.takeCount());
  }
};

template <class Type>
struct CallbackFunction : In<Address> {
  static void* load(Wire& wire, Scope&) {
    return wire.callback ? reinterpret_cast<void*>(Type::function) : nullptr;
  }
};

struct CallbackFree : In<Address> {
  static void* load(Wire& wire, Scope&) {
    return wire.callback ? reinterpret_cast<void*>(runtime->callbackReleaser()) : nullptr;
  }
};

// C gets NULL, and JavaScript nothing.
struct Unused : Parameter<void*, void*> {
  static void* pass(Wire&, void*& cell) { return cell; }
};

// Outside Eo's convention, the function comes first and its data somewhere after it.
template <class Type>
struct BareFunction : In<Address> {
  static void* load(Wire& wire, Scope& scope) {
    wire.callback = wire.takeCount();
    Type::begin(reinterpret_cast<void*>(wire.callback), scope);
    return CallbackFunction<Type>::load(wire, scope);
  }
};

struct DataOfCallback : Unused {
  static void* load(Wire& wire, Scope&) { return reinterpret_cast<void*>(wire.callback); }
};

}  // namespace node_efl
