// Starts EFL's libraries without letting them take Node's signals, or abort the process.
#pragma once

#include <string>

namespace node_efl::startup {

bool startEina();

// Runs between the start of Ecore and the first turn of its loop.
inline void (*afterEcoreStarts)() = [] {};

// Starts Eo and Ecore.
bool startEcore(const std::string& programName);

// Runs a library's init function. One that takes no arguments ignores the two that it is given.
bool initialize(int (*init)(int, char**));

}  // namespace node_efl::startup
