// Tells JavaScript that an object has been invalidated, and later that it has been destroyed.
#pragma once

#include <cstddef>

namespace node_efl::end_notices {

void noteInvalidated(size_t handle);
void noteDestroyed(size_t handle);

// Whether any notice has not been delivered yet.
bool anyQueued();

// Call this before any of a program's code runs. If JavaScript's stack is used up, the notices stay
// queued for the next call.
void deliver();

// While one exists, the latest notice waits in the wire's header, which JavaScript reads after
// a deletion. An object that nothing listens to then ends without a call into JavaScript.
class Postponing {
 public:
  Postponing();
  ~Postponing();
  Postponing(const Postponing&) = delete;
  Postponing& operator=(const Postponing&) = delete;

 private:
  int outerDepth_;
};

}  // namespace node_efl::end_notices
