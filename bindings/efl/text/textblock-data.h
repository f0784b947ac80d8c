// A textblock's private data, in which a field can be found by its value.
#pragma once

#include <cstdint>

#include "exports.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::textblock {

inline uint8_t* dataOf(const Eo* textblock) {
  return static_cast<uint8_t*>(efl_data_scope_get(textblock, EFL_CANVAS_TEXTBLOCK_CLASS));
}

inline size_t dataSize() {
  return efl_class_memory_size_get(EFL_CANVAS_TEXTBLOCK_CLASS) -
         efl_class_memory_size_get(EFL_CANVAS_OBJECT_CLASS);
}

}  // namespace node_efl::textblock
