#include "ends.h"

#include <deque>
#include <utility>

#include "bridge.h"

namespace node_efl::ends {
namespace {

// An end is the object's handle, negated for a destruction.
auto& untold = *new std::deque<int32_t>;

// The depth of frames at which an end may wait in the wire's header, or -1.
int postponingDepth = -1;

int32_t& waiting() { return bridge::wire.header().end; }

void note(int32_t end) {
  // A destruction says all that the same object's invalidation does.
  if (end < 0 && waiting() == -end) waiting() = 0;
  if (anyUntold()) tell();
  bool mayWait = postponingDepth == static_cast<int>(bridge::depth) && !anyUntold();
  if (mayWait) {
    waiting() = end;
  } else {
    untold.push_back(end);
    tell();
  }
}

}  // namespace

void noteInvalidated(size_t handle) { note(static_cast<int32_t>(handle)); }
void noteDestroyed(size_t handle) { note(-static_cast<int32_t>(handle)); }

bool anyUntold() { return waiting() != 0 || !untold.empty(); }

void tell() {
  if (waiting() != 0) untold.push_front(std::exchange(waiting(), 0));
  while (!untold.empty()) {
    // Taken out first, because the hook can lead back here.
    int32_t end = untold.front();
    untold.pop_front();
    if (!bridge::notify(bridge::Hook::Ended, {static_cast<double>(end)}))
      return untold.push_front(end);
  }
}

Postponing::Postponing() : outerDepth_(std::exchange(postponingDepth, bridge::depth)) {}
Postponing::~Postponing() { postponingDepth = outerDepth_; }

}  // namespace node_efl::ends
