#include "bridge.h"

#include <pthread.h>

#include <algorithm>
#include <utility>

#include "end_notices.h"
#include "log.h"

namespace node_efl::bridge {

Wire wire;
unsigned depth = 0;
unsigned runningHooks = 0;
bool Frame::lending_ = false;

namespace {

constexpr size_t kHookCount = static_cast<size_t>(Hook::Count);
constexpr const char* kHookNames[kHookCount] = {
    "event", "callback", "override",  "settled", "wrap", "hold",  "ended",
    "grow",  "released", "cancelled", "turn",    "tick", "retire"};

napi_env currentEnv = nullptr;
pthread_t mainThread;
napi_ref hookRefs[kHookCount];
napi_ref bufferRef = nullptr;
napi_ref lostException = nullptr;

void replace(napi_ref& ref, napi_value value) {
  if (ref) napi_delete_reference(currentEnv, ref);
  ref = nullptr;
  if (value) napi_create_reference(currentEnv, value, 1, &ref);
}

void setBase(size_t base) {
  wire.base = base;
  wire.header().base = static_cast<int32_t>(base);
}

}  // namespace

void catchException() {
  bool pending = false;
  napi_is_exception_pending(currentEnv, &pending);
  napi_value exception;
  if (pending && napi_get_and_clear_last_exception(currentEnv, &exception) == napi_ok) {
    replace(lostException, exception);
  }
}

void connect(Napi::Object hooks) {
  currentEnv = hooks.Env();
  mainThread = pthread_self();
  for (size_t i = 0; i < kHookCount; i++) replace(hookRefs[i], hooks.Get(kHookNames[i]));
  wire.grow = [](size_t slots) {
    return notify(Hook::Grow, {static_cast<double>(slots)}) && wire.capacity >= slots;
  };
}

void disconnect() { currentEnv = nullptr; }
bool connected() { return currentEnv != nullptr; }
napi_env env() { return currentEnv; }
bool onMainThread() { return pthread_equal(pthread_self(), mainThread); }

void useBuffer(Napi::Float64Array buffer) {
  replace(bufferRef, buffer);
  wire.slots = buffer.Data();
  wire.capacity = buffer.ElementLength();
  setBase(wire.base);
}

void raise(Status status) { wire.header().status |= status; }

bool notify(Hook hook, std::initializer_list<double> args, double* result) {
  napi_env env = currentEnv;
  napi_handle_scope scope = nullptr;
  if (!env) return false;
  if (!InHandleScope::takeCall() && napi_open_handle_scope(env, &scope) != napi_ok) return false;
  napi_value function, returned, values[4];
  napi_get_reference_value(env, hookRefs[static_cast<size_t>(hook)], &function);
  size_t count = 0;
  for (double arg : args) napi_create_double(env, arg, &values[count++]);
  runningHooks++;
  bool ok = napi_call_function(env, function, function, count, values,
                               result ? &returned : nullptr) == napi_ok;
  runningHooks--;
  if (!ok) {
    catchException();
  } else if (result) {
    ok = napi_get_value_double(env, returned, result) == napi_ok;
  }
  if (scope) napi_close_handle_scope(env, scope);
  return ok;
}

void reportLostException() {
  if (!lostException) return;
  napi_value exception;
  napi_get_reference_value(currentEnv, lostException, &exception);
  replace(lostException, nullptr);
  napi_fatal_exception(currentEnv, exception);
}

Frame::Frame()
    : outerBase_(wire.base),
      outerCursor_(wire.cursor),
      outerLength_(wire.length),
      outerCalling_(std::exchange(log::calling, nullptr)),
      outerLending_(lending_),
      outerOverflowed_(wire.overflowed) {
  if (end_notices::anyQueued()) end_notices::deliver();
  // Always higher than the outer one, which is how JavaScript knows that C has called it.
  setBase(std::max(outerBase_ + 1, outerCursor_));
  wire.rewind();
  wire.overflowed = false;
  lending_ = true;
  depth++;
}

Frame::~Frame() {
  depth--;
  log::calling = outerCalling_;
  lending_ = outerLending_;
  wire.overflowed = outerOverflowed_;
  wire.length = outerLength_;
  wire.cursor = outerCursor_;
  setBase(outerBase_);
  innermost_ = outer_;
  if (atEnd_) atEnd_();
}

void Frame::whenInnermostEnds(void (*work)()) {
  if (innermost_) innermost_->atEnd_ = work;
}

bool Frame::call(Hook hook) {
  lending_ = false;
  bool ran = !wire.overflowed && notify(hook);
  wire.rewind();
  return ran;
}

}  // namespace node_efl::bridge
