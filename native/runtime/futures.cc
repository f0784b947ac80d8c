#include "futures.h"

#include <Ecore.h>
#include <Efl_Core.h>

#include <cerrno>
#include <unordered_map>

#include "exports.h"
#include "values.h"

namespace node_efl::futures {
namespace {

auto& awaited = *new std::unordered_map<size_t, Eina_Future*>;
auto& promised = *new std::unordered_map<size_t, Eina_Promise*>;
size_t lastId = 0;

Eina_Future_Scheduler* scheduler() { return efl_loop_future_scheduler_get(efl_main_loop_get()); }

Eina_Value onSettled(void* data, const Eina_Value value, const Eina_Future*) {
  auto id = numberIn(data);
  awaited.erase(id);
  if (!bridge::connected()) return value;
  bridge::Frame frame;
  bridge::wire.putCount(id);
  values::put(bridge::wire, &value);
  frame.call(bridge::Hook::Settled);
  return value;
}

void onCancelled(void* data, const Eina_Promise*) {
  auto id = numberIn(data);
  promised.erase(id);
  bridge::notify(bridge::Hook::Cancelled, {static_cast<double>(id)});
}

void cancelFuture(const Napi::CallbackInfo& info) {
  Entry entry;
  if (auto node = awaited.extract(indexAt(info, 0))) eina_future_cancel(node.mapped());
}

// The wire holds the promise's id and its value, which is an error to reject it.
void settlePromise() {
  auto node = promised.extract(bridge::wire.takeCount());
  if (node) eina_promise_resolve(node.mapped(), values::take(bridge::wire));
}

}  // namespace

void put(Wire& wire, Eina_Future* future) {
  if (!future || !wire.grow) return wire.putNumber(0);
  size_t id = ++lastId;
  Eina_Future_Desc then{onSettled, asData(id), nullptr};
  Eina_Future* last = eina_future_then_from_desc(future, then);
  if (last) awaited[id] = last;
  wire.putNumber(last ? static_cast<double>(id) : 0);
}

Eina_Future* take(Wire& wire) {
  size_t id = wire.takeCount();
  if (!id) return nullptr;
  Eina_Promise* promise = eina_promise_new(scheduler(), onCancelled, asData(id));
  promised[id] = promise;
  return eina_future_new(promise);
}

Eina_Future* rejected() { return eina_future_rejected(scheduler(), ECANCELED); }

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["cancelFuture"] = Napi::Function::New<cancelFuture>(env);
  exports["settlePromise"] = onWire<settlePromise>(env);
}

}  // namespace node_efl::futures
