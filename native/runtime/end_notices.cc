#include "end_notices.h"

#include <deque>
#include <utility>

#include "bridge.h"

namespace node_efl::end_notices {
namespace {

// A notice is the object's handle, negated for a destruction.
auto& queue = *new std::deque<int32_t>;

// The depth of frames at which a notice may wait in the wire's header, or -1.
int postponingDepth = -1;

int32_t& waiting() { return bridge::wire.header().end; }

void note(int32_t end) {
  // A destroyed object is also invalid, so the earlier notice can be dropped.
  if (end < 0 && waiting() == -end) waiting() = 0;
  if (anyQueued()) deliver();
  bool mayWait = postponingDepth == static_cast<int>(bridge::depth) && !anyQueued();
  if (mayWait) {
    waiting() = end;
  } else {
    queue.push_back(end);
    deliver();
  }
}

}  // namespace

void noteInvalidated(size_t handle) { note(static_cast<int32_t>(handle)); }
void noteDestroyed(size_t handle) { note(-static_cast<int32_t>(handle)); }

bool anyQueued() { return waiting() != 0 || !queue.empty(); }

void deliver() {
  if (waiting() != 0) queue.push_front(std::exchange(waiting(), 0));
  while (!queue.empty()) {
    // Taken out first, because the hook can lead back here.
    int32_t end = queue.front();
    queue.pop_front();
    if (!bridge::notify(bridge::Hook::Ended, {static_cast<double>(end)}))
      return queue.push_front(end);
  }
}

Postponing::Postponing() : outerDepth_(std::exchange(postponingDepth, bridge::depth)) {}
Postponing::~Postponing() { postponingDepth = outerDepth_; }

}  // namespace node_efl::end_notices
