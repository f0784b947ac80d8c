// Pairs each Eo object that has a wrapper with the wrapper's handle, which JavaScript chooses.
#pragma once

#include <vector>

#include "../glue/abi.h"

namespace node_efl {

struct Subclass;

namespace objects {

struct Slot {
  Eo* object = nullptr;
  // Set once a subclass's `super()` has returned, and until the object's end begins.
  const Subclass* subclass = nullptr;
  // The slots are their own hash table, so that pairing allocates nothing.
  uint32_t nextInBucket = 0;
  // Whether its class's destructor reports its end, in place of an event callback.
  bool watchedByClass = false;
  bool referenced = false;
  bool isVolatile = false;
  bool strong = true;
  bool invalidated = false;
  bool constructed = false;
  // The program's own, which unlike EFL's do not make the object volatile.
  uint16_t norefListeners = 0;
};

// By handle. Slot 0 stays empty.
extern std::vector<Slot>& slots;

// Null for a handle whose object has ended.
inline Eo* objectAt(size_t handle) {
  return handle < slots.size() ? slots[handle].object : nullptr;
}

// 0 if the object has no wrapper.
size_t find(const Eo* object);

void pair(size_t handle, Eo* object);
void unpair(size_t handle);

}  // namespace objects
}  // namespace node_efl
