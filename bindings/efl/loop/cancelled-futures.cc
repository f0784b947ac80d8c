// Two of Eina's functions make a promise that other futures settle, and both use it after it has
// been cancelled and freed. That happens whenever a view or a model ends while it fetches. These
// take their place.
#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

namespace node_efl::cancelled_futures {
namespace {

Eina_Future_Scheduler* scheduler() { return efl_loop_future_scheduler_get(efl_main_loop_get()); }

Eina_Promise* newPromise(Eina_Promise_Cancel_Cb onCancel, void* data) {
  return eina_promise_new(scheduler(), onCancel, data);
}

// The promise that waits for a future, until it is cancelled.
using Waiter = Eina_Promise*;

Eina_Value passOn(void* data, const Eina_Value value, const Eina_Future*) {
  std::unique_ptr<Waiter> waiter(static_cast<Waiter*>(data));
  Eina_Value copy{};
  if (*waiter && value.type) eina_value_copy(&value, &copy);
  if (*waiter) eina_promise_resolve(*waiter, copy);
  return value;
}

// A cancellation comes at once, perhaps before Eina has linked the promise to its future. Settling
// the promise would then free it.
Eina_Value passOnWhenLinked(void* waiter, const Eina_Value value, const Eina_Future* future) {
  Eina_Error error = 0;
  if (value.type == EINA_VALUE_TYPE_ERROR) eina_value_error_get(&value, &error);
  if (error != ECANCELED || !*static_cast<Waiter*>(waiter)) return passOn(waiter, value, future);
  eina_future_then_from_desc(eina_future_rejected(scheduler(), error), {passOn, waiter, nullptr});
  return value;
}

void stopWaiting(void* waiter, const Eina_Promise*) { *static_cast<Waiter*>(waiter) = nullptr; }

struct Group {
  Eina_Promise* promise;
  std::vector<Eina_Future*> pending;
  Eina_Value values;

  ~Group() { eina_value_flush(&values); }
};

Eina_Value onSettled(void* data, const Eina_Value value, const Eina_Future* future) {
  auto* group = static_cast<Group*>(data);
  auto& pending = group->pending;
  auto found = std::find(pending.begin(), pending.end(), future);
  if (found == pending.end()) return value;
  *found = nullptr;
  eina_value_array_set(&group->values, static_cast<unsigned>(found - pending.begin()), value);
  if (!group->promise || std::any_of(pending.begin(), pending.end(), [](auto* f) { return f; })) {
    return value;
  }
  eina_promise_resolve(group->promise, std::exchange(group->values, Eina_Value{}));
  delete group;
  return value;
}

void onCancelled(void* data, const Eina_Promise*) {
  auto* group = static_cast<Group*>(data);
  group->promise = nullptr;
  for (Eina_Future*& future : group->pending) {
    if (future) eina_future_cancel(future);
  }
  delete group;
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Value eina_future_as_value(Eina_Future* future) {
  if (!future || !bridge::onMainThread()) return NODE_EFL_ORIGINAL(eina_future_as_value)(future);
  auto* waiter = new Waiter;
  Eina_Value value = eina_promise_as_value(*waiter = newPromise(stopWaiting, waiter));
  eina_future_then_from_desc(future, {passOnWhenLinked, waiter, nullptr});
  return value;
}

NODE_EFL_INTERPOSE Eina_Promise* eina_promise_all_array(Eina_Future* futures[]) {
  size_t count = 0;
  while (futures[count] && futures[count] != EINA_FUTURE_SENTINEL) count++;
  // Eina's own reports an empty or faulty list.
  if (count == 0 || !futures[count] || !bridge::onMainThread()) {
    return NODE_EFL_ORIGINAL(eina_promise_all_array)(futures);
  }
  auto* group = new Group{};
  group->promise = newPromise(onCancelled, group);
  eina_value_array_setup(&group->values, EINA_VALUE_TYPE_VALUE, count);
  for (size_t i = 0; i < count; i++) {
    Eina_Value placeholder = eina_value_int_init(0);
    eina_value_array_append(&group->values, placeholder);
    group->pending.push_back(eina_future_then_from_desc(futures[i], {onSettled, group, nullptr}));
  }
  return group->promise;
}

}  // namespace node_efl::cancelled_futures
