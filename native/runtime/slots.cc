#include "slots.h"

namespace node_efl::objects {

std::vector<Slot>& slots = *new std::vector<Slot>(1);

namespace {

unsigned bucketBits = 10;
auto& buckets = *new std::vector<uint32_t>(size_t{1} << bucketBits);

uint32_t& bucketOf(const Eo* object) {
  uint64_t scattered = uint64_t{reinterpret_cast<uintptr_t>(object)} * 0x9e3779b97f4a7c15;
  return buckets[scattered >> (64 - bucketBits)];
}

void addToBucket(size_t handle) {
  uint32_t& first = bucketOf(slots[handle].object);
  slots[handle].nextInBucket = first;
  first = static_cast<uint32_t>(handle);
}

void addSlotsUpTo(size_t last) {
  slots.resize(last + 1);
  if (slots.size() <= buckets.size()) return;
  while (size_t{1} << bucketBits < slots.size()) bucketBits++;
  buckets.assign(size_t{1} << bucketBits, 0);
  for (size_t handle = 1; handle < slots.size(); handle++) {
    if (slots[handle].object) addToBucket(handle);
  }
}

}  // namespace

size_t find(const Eo* object) {
  size_t handle = bucketOf(object);
  while (handle && slots[handle].object != object) handle = slots[handle].nextInBucket;
  return handle;
}

void pair(size_t handle, Eo* object) {
  if (handle >= slots.size()) addSlotsUpTo(handle);
  unpair(handle);
  slots[handle].object = object;
  addToBucket(handle);
}

void unpair(size_t handle) {
  if (!objectAt(handle)) return;
  uint32_t* link = &bucketOf(slots[handle].object);
  while (*link != handle) link = &slots[*link].nextInBucket;
  *link = slots[handle].nextInBucket;
  slots[handle] = Slot{};
}

}  // namespace node_efl::objects
