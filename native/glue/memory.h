// A void_ptr that a correction declares to be bytes.
#pragma once

#include <algorithm>

#include "scalars.h"

namespace node_efl {

// C reads `Size` bytes, so fewer are padded with zeros. With 0, the size is known some other way.
template <size_t Size>
struct Memory : Codec<void*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    ByteSpan bytes = wire.takeBytes();
    wire.length = bytes.size;
    if (!bytes.data) return nullptr;
    size_t size = std::max(Size, bytes.size);
    return std::memcpy(std::memset(scope.allocate(size, owned), 0, size), bytes.data, bytes.size);
  }
  static void put(Wire& wire, C memory, bool owned) {
    wire.putBytes(memory, Size);
    if (owned) std::free(memory);
  }
};

}  // namespace node_efl
