// Holds the C values that C goes on using after a call, for as long as their owner lives.
#pragma once

#include "../glue/abi.h"

namespace node_efl::kept {

// Takes `scope` over, in place of the last one for the same owner and key.
void keep(Eo* owner, const void* key, Scope* scope);

// Frees what has been replaced, at the end of a turn of the loop. True if there was any.
bool tidy();

}  // namespace node_efl::kept
