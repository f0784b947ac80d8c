// A library that is linked with -Bsymbolic-functions, as Ubuntu's are, calls its own functions
// directly, past those of ours that stand in front of them (interpose.h). Such calls are rewritten.
#pragma once

namespace node_efl::direct_calls {

// Sends them to this addon, if the library that has this function makes any. It must run before
// the libraries start threads. Gives the reason if it cannot be done, or else null.
const char* redirect(const void* functionOfLibrary);

}  // namespace node_efl::direct_calls
