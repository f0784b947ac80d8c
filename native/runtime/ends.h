// Tells JavaScript that an object has been invalidated, and later that it has been destroyed.
#pragma once

#include <cstddef>

namespace node_efl::ends {

void noteInvalidated(size_t handle);
void noteDestroyed(size_t handle);

// Whether JavaScript has yet to hear of an end.
bool anyUntold();

// Must precede any of a program's code. What JavaScript cannot hear now, with its stack used up,
// waits for the next time.
void tell();

// While one exists, the latest end waits in the wire's header, where lib/runtime/handles.ts looks
// after a deletion. An object that nothing listens to then ends without a call into JavaScript.
class Postponing {
 public:
  Postponing();
  ~Postponing();
  Postponing(const Postponing&) = delete;
  Postponing& operator=(const Postponing&) = delete;

 private:
  int outerDepth_;
};

}  // namespace node_efl::ends
