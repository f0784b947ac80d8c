// How the runtime reaches JavaScript: the shared wire, and the hooks that lib/runtime installs.
#pragma once

#include <napi.h>

#include <initializer_list>
#include <utility>

#include "../glue/abi.h"

namespace node_efl::bridge {

enum class Hook {
  // These take their arguments from the wire, and may run a program's code.
  Event,
  Callback,
  Override,
  Settled,
  // These take plain arguments, and leave the wire alone.
  Wrap,
  Hold,
  Ended,
  Grow,
  Released,
  Cancelled,
  Turn,
  Tick,
  Retire,
  Count,
};

// Bits of the status in the wire's header. JavaScript clears them.
enum Status : unsigned {
  kLogged = 1,
  kDeleted = Wire::kReceiverDeleted,
  kOverflowed = 4,
  kMissing = 8
};

extern Wire wire;

// How many frames are open.
extern unsigned depth;

// How many hooks are running. While any is, C code is waiting further up the stack.
extern unsigned runningHooks;

// Marks a stretch in which V8 has a handle scope open. Hooks reuse it to save N-API an
// allocation, and open their own only once many handles have piled up in it.
class InHandleScope {
 public:
  InHandleScope() : outerCallsLeft_(std::exchange(callsLeft_, kMostCalls)) {}
  ~InHandleScope() { callsLeft_ = outerCallsLeft_; }
  InHandleScope(const InHandleScope&) = delete;
  InHandleScope& operator=(const InHandleScope&) = delete;

  static bool takeCall() { return callsLeft_ > 0 && callsLeft_--; }

 private:
  static constexpr unsigned kMostCalls = 32768;
  static inline unsigned callsLeft_ = 0;
  unsigned outerCallsLeft_;
};

void connect(Napi::Object hooks);
void disconnect();
bool connected();
napi_env env();
bool onMainThread();
void useBuffer(Napi::Float64Array buffer);
void raise(Status status);

// Calls a hook. False if JavaScript could not run, as when its stack is used up.
bool notify(Hook hook, std::initializer_list<double> args = {}, double* result = nullptr);

// Hands an exception that no hook could catch to `uncaughtException`.
void reportLostException();

// Keeps a pending exception for that. None may stay pending while C runs on.
void catchException();

// Room on the wire for one call into JavaScript, above whatever is in use.
class Frame {
 public:
  Frame();
  ~Frame();
  Frame(const Frame&) = delete;
  Frame& operator=(const Frame&) = delete;

  // Calls the hook with what has been written. True if it ran; its answer is then on the wire.
  bool call(Hook hook);

  // Whether the innermost frame is still being written, so that its objects are only lent.
  static bool lending() { return lending_; }

  // Has `work` run when the innermost open frame ends, if one is open. It replaces earlier work.
  static void whenInnermostEnds(void (*work)());

 private:
  static inline Frame* innermost_ = nullptr;
  static bool lending_;
  Frame* outer_ = std::exchange(innermost_, this);
  void (*atEnd_)() = nullptr;
  size_t outerBase_, outerCursor_, outerLength_;
  const char* outerCalling_;
  bool outerLending_, outerOverflowed_;
};

}  // namespace node_efl::bridge
