// Deletions that wait until no C code is on the stack.
//
// Much of EFL goes on using an object, its siblings or its canvas after it has called a listener.
// What a listener deletes is therefore gone for JavaScript at once, and for C a moment later.
#pragma once

#include <napi.h>

namespace node_efl::deferred_deletion {

extern bool waiting;

// Does nothing while a hook is running.
void carryOut();

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::deferred_deletion
