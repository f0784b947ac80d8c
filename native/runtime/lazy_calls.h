// A library that is linked without `-z now` looks a function up when it first calls it. By then an
// engine module has made EFL's own symbols global, and they hide ours (interpose.h).
#pragma once

namespace node_efl::lazy_calls {

// Binds such calls to this addon now, if the library that has this function is of that kind.
void bind(const void* functionOfLibrary);

}  // namespace node_efl::lazy_calls
