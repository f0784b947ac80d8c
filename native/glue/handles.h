// A plain C pointer crosses inside an Eo object of its own, so that it has what objects have: one
// wrapper, an end that JavaScript hears of, and garbage collection.
#pragma once

#include <Ecore.h>

#include <unordered_map>

#include "handle_ends.h"
#include "signatures.h"

namespace node_efl {

// `Handle` in generator/model/types.ts describes the fields.
struct HandleType {
  const char* name;
  const char* free;
  const char* ref;
  const char* copy;
  bool endsWithOwner;
  Efl_Class_Description description{};
  const Efl_Class* klass = nullptr;
};

namespace handles {

struct Holder {
  HandleType* type;
  void* pointer;
  // The object that frees the pointer at its own end.
  Eo* owner;
  bool owned;
};

// Never destroyed: objects can end after static destructors have run.
inline auto& byPointer = *new std::unordered_map<const void*, Eo*>;
inline auto& holders = *new std::unordered_map<const Eo*, Holder>;

inline void* callOn(void* pointer, const char* function) {
  auto* address = function ? runtime->symbol(library, function) : nullptr;
  return address ? reinterpret_cast<void* (*)(void*)>(address)(pointer) : nullptr;
}

inline void* pointerOf(const Eo* object) {
  auto found = holders.find(object);
  return found == holders.end() ? nullptr : found->second.pointer;
}

inline void onInvalidate(void*, const Efl_Event* event) {
  auto [type, pointer, owner, owned] = holders.extract(event->object).mapped();
  byPointer.erase(pointer);
  bool ownerEnds = owner && (efl_invalidating_get(owner) || efl_invalidated_get(owner));
  if (owned && !ownerEnds) callOn(pointer, type->free);
}

inline void end(const void* pointer) {
  auto found = byPointer.find(pointer);
  if (found == byPointer.end()) return;
  Eo* object = found->second;
  holders[object].owned = false;
  // Only the loss of a parent ends an object that its wrapper still holds.
  if (!efl_parent_get(object)) efl_parent_set(object, efl_main_loop_get());
  efl_del(object);
}

// Gives a new reference.
inline Eo* make(const Holder& holder, Eo* parent) {
  HandleType& type = *holder.type;
  if (!type.klass) {
    type.description = {EO_VERSION, type.name, EFL_CLASS_TYPE_REGULAR, 0, nullptr,
                        nullptr,    nullptr};
    type.klass = efl_class_new(&type.description, EFL_OBJECT_CLASS, nullptr);
  }
  Eo* object = efl_add_ref(type.klass, nullptr);
  holders[object] = holder;
  byPointer[holder.pointer] = object;
  efl_event_callback_add(object, EFL_EVENT_INVALIDATE, onInvalidate, nullptr);
  if (parent) efl_parent_set(object, parent);
  return object;
}

inline void put(Wire& wire, HandleType& type, void* pointer, bool owned) {
  auto found = byPointer.find(pointer);
  if (found != byPointer.end() && holders[found->second].type == &type) {
    Holder& holder = holders[found->second];
    // One reference is enough, and C has given another.
    if (owned && std::exchange(holder.owned, true)) callOn(pointer, type.free);
    return runtime->putObject(wire, found->second);
  }
  if (pointer && !owned && type.ref) callOn(pointer, type.ref);
  if (pointer && !owned && type.copy) pointer = callOn(pointer, type.copy);
  if (!pointer) return runtime->putObject(wire, nullptr);
  // What had this address before is gone.
  end(pointer);
  owned = owned || type.ref || type.copy;
  Eo* owner = !owned || type.endsWithOwner ? static_cast<Eo*>(wire.lender) : nullptr;
  if (owner && efl_invalidating_get(owner)) return runtime->putObject(wire, nullptr);
  Eo* object = make({&type, pointer, owner, owned}, owner);
  runtime->putObject(wire, object);
  efl_unref(object);
}

}  // namespace handles

template <HandleType& Type>
struct Handle : Codec<void*> {
  static C take(Wire& wire, Scope&, bool owned) {
    void* pointer = handles::pointerOf(runtime->takeObject(wire));
    if (pointer && owned) handles::callOn(pointer, Type.ref);
    return pointer;
  }
  static void put(Wire& wire, C pointer, bool owned) { handles::put(wire, Type, pointer, owned); }
};

template <class Result, class... P>
struct HandleMethod {
  static void call(Wire& wire, AnyFunction function, Eo* receiver) {
    void* pointer = handles::pointerOf(receiver);
    if (pointer) return SignatureOf<Result, P...>::callC(wire, function, receiver, pointer);
    wire.header().status |= Wire::kReceiverDeleted;
  }
};

}  // namespace node_efl

void node_efl_handle_ended(const void* pointer) { node_efl::handles::end(pointer); }
