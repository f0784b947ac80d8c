// While a manager looks for the next widget, the managers within it and the program's listeners may
// unregister the one that it started from. Here both wait until it has finished.
#pragma once

#include "exports.h"

namespace node_efl::focus_moves {

// Whether the child has to stay registered for now. It is then unregistered later.
bool putsOffUnregistering(Eo* manager, Eo* child);

// Whether that has been put off, in which case the child now stays for good.
bool staysRegistered(Eo* manager, Eo* child);

}  // namespace node_efl::focus_moves
