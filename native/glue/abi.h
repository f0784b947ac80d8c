// All that a library's addon and the one runtime addon know of each other.
#pragma once

#ifndef EFL_BETA_API_SUPPORT
#define EFL_BETA_API_SUPPORT
#endif

#include <Eina.h>
#include <Eo.h>

#include "scope.h"
#include "wire.h"

namespace node_efl {

// Raised with every change to this header, to wire.h or to scope.h.
constexpr unsigned kAbiVersion = 3;

using AnyFunction = void (*)();
using Thunk = void (*)(Wire&, AnyFunction function, Eo* receiver);

// A call from C into JavaScript. The runtime takes its values through the steps that parameters.h
// describes, each with its own stepper. The result comes first, and a null stepper ends the list.
struct Upcall {
  enum Step { Announce, Offer, Collect, Settle, Fail };
  using Stepper = void (*)(Step, Upcall&, void* value);

  const Stepper* steppers;
  void* const* values;
  Wire* wire = nullptr;
  // Holds the results.
  Scope* scope = nullptr;
  // The error that the function threw, when it is one that C knows.
  Eina_Error error = 0;
};

struct Library;

class Runtime {
 public:
  virtual Eo* takeObject(Wire&) = 0;
  virtual void putObject(Wire&, const Eo*) = 0;
  virtual const Efl_Class* takeClass(Wire&) = 0;
  virtual void putClass(Wire&, const Efl_Class*) = 0;
  virtual const Efl_Event_Description* takeEvent(Wire&) = 0;
  virtual const Eina_Value_Type* takeValueType(Wire&) = 0;
  virtual void putValueType(Wire&, const Eina_Value_Type*) = 0;
  virtual Eina_Value takeValue(Wire&) = 0;
  virtual void putValue(Wire&, const Eina_Value*) = 0;
  virtual Eina_Future* takeFuture(Wire&) = 0;
  virtual void putFuture(Wire&, Eina_Future*) = 0;
  virtual Eina_Future* rejectedFuture() = 0;

  // Holds `scope` until the next one for the same owner and key, or the owner's end.
  virtual void keep(Eo* owner, const void* key, Scope* scope) = 0;

  virtual void callCallback(void* data, const Library&, unsigned type, Upcall&) = 0;
  virtual Eina_Free_Cb callbackReleaser() = 0;

  // Null after it has called the override. While an object is being made or ended, it gives
  // the function to call instead, and changes `receiver` so that the call reaches C.
  virtual AnyFunction callOverride(Eo*& receiver, const Library&, unsigned function, Upcall&) = 0;

  virtual void* symbol(const Library&, const char* name) = 0;

 protected:
  ~Runtime() = default;
};

struct FunctionEntry {
  const char* symbol;
  Thunk call;
  // What a subclass installs as its implementation; null if the function cannot be overridden.
  AnyFunction override;
};

struct EventEntry {
  const char* symbol;
  void (*putPayload)(Wire&, void* info);
  void* (*takePayload)(Wire&, Scope&);
  // A smart callback, whose `symbol` is its name.
  bool isSignal;
};

// Each table ends with an entry whose symbol is null.
struct Library {
  unsigned abiVersion;
  const FunctionEntry* functions;
  const EventEntry* events;
  const char* const* classGetters;
  Runtime** runtime;
};

// Each addon has its own copy of these two.
[[gnu::visibility("hidden")]] inline Runtime* runtime = nullptr;
[[gnu::visibility("hidden")]] extern const Library library;

}  // namespace node_efl
