// The callback of one future can cancel another that is already due, as deleting a widget does. EFL
// then frees that future and still goes on to it. Here it is passed over. Widgets also lay out
// their items in such callbacks, so listeners wait for each to end.
#include <cerrno>
#include <utility>

#include "events.h"
#include "exports.h"
#include "interpose.h"

namespace node_efl::scheduled_futures {
namespace {

Eina_Future_Scheduler original;
// Eina has one such function for all futures.
Eina_Future_Scheduler_Cb runCallbacks;

unsigned running = 0;

void run(Eina_Future* future, Eina_Value value) {
  events::Holding holding;
  running++;
  runCallbacks(future, value);
  running--;
}

void skip(Eina_Future*, Eina_Value value) { eina_value_flush(&value); }

Eina_Future_Schedule_Entry* schedule(Eina_Future_Scheduler* scheduler, Eina_Future_Scheduler_Cb cb,
                                     Eina_Future* future, Eina_Value value) {
  if (!runCallbacks) runCallbacks = cb;
  return original.schedule(scheduler, cb == runCallbacks ? run : cb, future, value);
}

void recall(Eina_Future_Schedule_Entry* entry) {
  // Eo's entry has its function right after the public part.
  auto& function = *reinterpret_cast<Eina_Future_Scheduler_Cb*>(entry + 1);
  if (function == run) function = skip;
  original.recall(entry);
}

// Eina's private record of a future, which is the same in 1.26 and 1.28.
struct Link {
  Eina_Promise* promise;
  Link *next, *previous;
  Eina_Future_Cb callback;
  void* data;
  Eina_Future** storage;
  Eina_Future_Schedule_Entry* entry;
};

// Eina marks a future so from the start of its callback.
bool hasRun(const Link* link) { return reinterpret_cast<uintptr_t>(link->callback) == 1; }

Eina_Value passOn(void*, const Eina_Value value, const Eina_Future*) { return value; }

// Eina frees these futures itself, when the callback before them has returned.
void cancelInPlace(Link* first) {
  Eina_Value error = eina_value_error_init(ECANCELED);
  for (Link* link = first; link; link = link->next) {
    if (auto** storage = std::exchange(link->storage, nullptr)) *storage = nullptr;
    Eina_Future_Cb callback = std::exchange(link->callback, passOn);
    if (!callback) continue;
    Eina_Value result = callback(link->data, error, reinterpret_cast<Eina_Future*>(link));
    eina_value_flush(&result);
  }
}

}  // namespace

NODE_EFL_INTERPOSE void eina_future_cancel(Eina_Future* future) {
  auto* first = reinterpret_cast<Link*>(future);
  if (first && bridge::onMainThread() && running > 0 && !hasRun(first)) {
    while (first->previous) first = first->previous;
    // Only the rest of a chain that is being run waits for neither a promise nor its turn.
    if (!first->promise && !first->entry && !hasRun(first)) return cancelInPlace(first);
  }
  // Cancelling runs the chain's callbacks too, and one of them can cancel the rest.
  bool isOnMain = bridge::onMainThread();
  if (isOnMain) running++;
  NODE_EFL_ORIGINAL(eina_future_cancel)(future);
  if (isOnMain) running--;
}

NODE_EFL_INTERPOSE Eina_Future_Scheduler* efl_event_future_scheduler_get(
    const Eo* object, Efl_Callback_Array_Item* events) {
  auto* scheduler = NODE_EFL_ORIGINAL(efl_event_future_scheduler_get)(object, events);
  if (scheduler && scheduler->schedule != schedule && bridge::onMainThread()) {
    original = std::exchange(*scheduler, {schedule, recall});
  }
  return scheduler;
}

}  // namespace node_efl::scheduled_futures
