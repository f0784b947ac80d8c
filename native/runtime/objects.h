// Makes, wraps and ends objects, and tells JavaScript who owns each.
//
// An object with a parent needs no reference of ours: its wrapper is held until it ends. We do hold
// one on an object without a parent, and on a volatile one, which has a parent but ends with its
// last other reference. Their wrappers are held weakly whenever that reference is the last.
#pragma once

#include <napi.h>

#include "slots.h"

namespace node_efl::objects {

// Writes the object's handle, and has JavaScript wrap it if it is new.
void put(Wire& wire, const Eo* object);

// Deletes the object now, whoever holds it.
void end(Eo* object);

// Work for the end of each turn of the loop. True if it ended an object.
bool tidy();

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::objects
