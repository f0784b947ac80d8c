// A part stores an empty name as NULL, and layouts then compare that with the names of theirs.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl.h>

namespace node_efl::part_names {

NODE_EFL_INTERPOSE Efl_Object* efl_part(const Eo* object, const char* name) {
  return NODE_EFL_ORIGINAL(efl_part)(object, name && !*name ? "(no name)" : name);
}

}  // namespace node_efl::part_names
