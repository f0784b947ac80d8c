// Carries an Eina_Value by its run-time type. lib/runtime/codecs/any-value.ts is the other end.
#pragma once

#include "../glue/abi.h"

namespace node_efl::values {

// The caller owns the result.
Eina_Value take(Wire& wire);
void put(Wire& wire, const Eina_Value* value);

const Eina_Value_Type* takeType(Wire& wire);
void putType(Wire& wire, const Eina_Value_Type* type);

}  // namespace node_efl::values
