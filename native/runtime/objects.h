// Pairs Eo objects with the handles of their wrappers, and tells JavaScript who owns each.
//
// An object with a parent needs no reference of ours: its wrapper is held until it ends. We do hold
// one on an object without a parent, and on a volatile one, which has a parent but ends with its
// last other reference. Their wrappers are held weakly whenever that reference is the last.
#pragma once

#include <napi.h>

#include <vector>

#include "../glue/abi.h"

namespace node_efl {

struct Subclass;

namespace objects {

struct Slot {
  Eo* object = nullptr;
  // Set once a subclass's `super()` has returned, and until the object's end begins.
  const Subclass* subclass = nullptr;
  bool referenced = false;
  bool isVolatile = false;
  bool strong = true;
  bool invalidated = false;
  bool constructed = false;
};

extern std::vector<Slot>& slots;

// Null for a handle whose object has ended.
inline Eo* objectAt(size_t handle) {
  return handle < slots.size() ? slots[handle].object : nullptr;
}

// 0 if the object has no wrapper.
size_t find(const Eo* object);

// Writes the object's handle, and has JavaScript wrap it if it is new.
void put(Wire& wire, const Eo* object);

// Deletes the object now, whoever holds it.
void end(Eo* object);

void keep(Eo* owner, const void* key, Scope* scope);

// Work for the end of each turn of the loop. True if it ended an object.
bool tidy();

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace objects
}  // namespace node_efl
