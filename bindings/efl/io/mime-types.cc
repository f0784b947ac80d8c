// Without the cache of Efreet's daemon no file has a MIME type. An Efl.Io.Model would wait for one
// for ever, and a file selector would list nothing. The checks that need no cache answer then.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efreet.h>
#include <Efreet_Mime.h>

namespace node_efl::mime_types {

NODE_EFL_INTERPOSE const char* efreet_mime_type_get(const char* file) {
  for (auto* check :
       {NODE_EFL_ORIGINAL(efreet_mime_type_get), NODE_EFL_ORIGINAL(efreet_mime_special_type_get),
        NODE_EFL_ORIGINAL(efreet_mime_magic_type_get),
        NODE_EFL_ORIGINAL(efreet_mime_fallback_type_get)}) {
    if (const char* type = check(file)) return type;
  }
  return nullptr;
}

}  // namespace node_efl::mime_types
