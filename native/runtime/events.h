// Carries Eo events to JavaScript and back. The listeners themselves live on the wrappers.
#pragma once

#include <napi.h>

#include <utility>

#include "bridge.h"

namespace node_efl::events {

// While a Holding exists, the listeners of classes with `listenersWait` are queued. They run in its
// destructor, when EFL has finished its work. A nested Holding leaves them to the outer one, unless
// a callback lies between the two.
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
