// The data that a class keeps for an object. Its layout is private, so a field is found by its
// value.
#pragma once

#include <algorithm>
#include <cstdint>

#include "exports.h"

namespace node_efl {

struct PrivateData {
  uint8_t* bytes;
  // At most. It counts the data of the mixins that the class adds, too.
  size_t size;

  PrivateData(const Eo* object, const Efl_Class* klass, const Efl_Class* base)
      : bytes(static_cast<uint8_t*>(efl_data_scope_get(object, klass))),
        size(efl_class_memory_size_get(klass) - efl_class_memory_size_get(base)) {}

  template <class T>
  T** fieldHolding(T* pointer) const {
    T **first = reinterpret_cast<T**>(bytes), **end = first + size / sizeof pointer;
    T** found = std::find(first, end, pointer);
    return found == end ? nullptr : found;
  }
};

}  // namespace node_efl
