// Collects what EFL logs, on any thread, for lib/runtime/errors/log.ts to judge.
#pragma once

#include <napi.h>

#include <atomic>

namespace node_efl::log {

extern std::atomic<bool> hasMessages;

// The C function that JavaScript is calling, or null.
extern const char* calling;

inline bool pending() { return hasMessages.load(std::memory_order_relaxed); }

void capture();
void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::log
