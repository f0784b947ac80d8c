// Carries Eo events to JavaScript and back. The listeners themselves live on the wrappers.
#pragma once

#include <napi.h>

#include <utility>

#include "bridge.h"

namespace node_efl::events {

// While one exists, the listeners that may wait do so. They run when it ends, with none of EFL's
// work half done. One inside another leaves that to the outer, unless a callback lies between them.
class Holding {
 public:
  Holding() : outer_(current) {
    if (current.depth != bridge::depth) current = {bridge::depth, 0};
  }
  ~Holding() {
    if (outer_.depth == bridge::depth) return;
    if (size_t count = std::exchange(current, outer_).waiting) deliver(count);
  }
  Holding(const Holding&) = delete;
  Holding& operator=(const Holding&) = delete;

  struct State {
    unsigned depth;
    unsigned waiting;
  };
  static inline State current = {~0u, 0};

 private:
  State outer_;

  [[gnu::noinline, gnu::cold]] static void deliver(size_t count);
};

void exportTo(Napi::Env env, Napi::Object exports);

}  // namespace node_efl::events
