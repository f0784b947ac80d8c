// What generated glue includes. The addon exports one thing: its tables, for the runtime.
#pragma once

#include <node_api.h>

#include "signatures.h"

#define NODE_EFL_OVERRIDE(Signature, function) \
  reinterpret_cast<AnyFunction>(Signature::override<function>)

#define NODE_EFL_FIELD_READER(symbol, Struct, field)                                       \
  extern "C" [[gnu::visibility("default")]] decltype(Struct::field) symbol(Struct* self) { \
    return self->field;                                                                    \
  }

#define NODE_EFL_ADDON()                                                         \
  NAPI_MODULE_INIT() {                                                           \
    napi_value tables;                                                           \
    auto* data = const_cast<node_efl::Library*>(&node_efl::library);             \
    if (napi_create_external(env, data, nullptr, nullptr, &tables) == napi_ok) { \
      napi_set_named_property(env, exports, "tables", tables);                   \
    }                                                                            \
    return exports;                                                              \
  }
