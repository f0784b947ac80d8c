#include "events.h"

#include <vector>

#include "exports.h"
#include "libraries.h"
#include "objects.h"

namespace node_efl::events {
namespace {

using bridge::wire;

// One event at one priority. An object has one C callback for each channel with listeners.
struct Channel {
  decltype(EventEntry::putPayload) putPayload;
  const Efl_Event_Description* description;
  Efl_Callback_Priority priority;
};

auto& channels = *new std::vector<Channel>;

// What JavaScript answers, as `Outcome` in lib/runtime/calls/listeners.ts.
constexpr double kStopped = 1, kWaiting = 2;

// The holdings that JavaScript has begun.
auto& holdings = *new std::vector<Holding*>;

// Stopping one of these would hide an object's end from EFL and from us.
bool isLifeCycle(const Efl_Event_Description* event) {
  return event == EFL_EVENT_INVALIDATE || event == EFL_EVENT_DEL || event == EFL_EVENT_DESTRUCT ||
         event == EFL_EVENT_NOREF;
}

// Flattened, because the calls between its steps cost as much as a listener in C.
[[gnu::flatten]] void deliverHere(size_t channel, const Efl_Event* event) {
  size_t handle = objects::find(event->object);
  if (!handle) return;
  // EFL hides and unfocuses an object as it takes it apart, when no listener could use it any more.
  bool isBeingTakenApart =
      objects::slots[handle].invalidated && !efl_invalidated_get(event->object);
  if (isBeingTakenApart && !isLifeCycle(event->desc)) return;
  bool isHeld = Holding::current.depth == bridge::depth;
  bridge::Frame frame;
  wire.putCount(handle);
  wire.putCount(channel * 2 + isHeld);
  if (auto putPayload = channels[channel].putPayload) putPayload(wire, event->info);
  double outcome = frame.call(bridge::Hook::Event) ? wire.takeNumber() : 0;
  if (outcome == kWaiting) Holding::current.waiting++;
  if (outcome == kStopped && !isLifeCycle(event->desc)) efl_event_callback_stop(event->object);
}

void deliver(void* data, const Efl_Event* event) {
  if (bridge::onMainThread()) return deliverHere(numberIn(data), event);
  loop::runOnMainThread([=] { deliverHere(numberIn(data), event); });
}

// (event, priority) gives the channel, or -1 if the event's symbol is missing.
Napi::Value openChannel(const Napi::CallbackInfo& info) {
  const libraries::Event* event = libraries::event(indexAt(info, 0));
  if (!event) return Napi::Number::New(info.Env(), -1);
  auto priority = static_cast<Efl_Callback_Priority>(intAt(info, 1));
  channels.push_back({event->entry->putPayload, event->description, priority});
  return Napi::Number::New(info.Env(), static_cast<double>(channels.size() - 1));
}

// (handle, channel, whether to listen)
void listen(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* object = objects::objectAt(indexAt(info, 0));
  if (!object) return;
  Channel channel = channels[indexAt(info, 1)];
  void* data = asData(indexAt(info, 1));
  bool listens = info[2].As<Napi::Boolean>();
  if (channel.description == EFL_EVENT_NOREF) {
    objects::slots[indexAt(info, 0)].norefListeners += listens ? 1 : -1;
  }
  if (listens) {
    efl_event_callback_priority_add(object, channel.description, channel.priority, deliver, data);
  } else {
    efl_event_callback_del(object, channel.description, deliver, data);
  }
}

// The wire holds the handle, the event and its payload.
void emit() {
  Eo* object = objects::objectAt(wire.takeCount());
  const libraries::Event* event = libraries::event(wire.takeCount());
  if (!object || !event) return bridge::raise(object ? bridge::kMissing : bridge::kDeleted);
  Scope scope;
  void* payload = event->entry->takePayload ? event->entry->takePayload(wire, scope) : nullptr;
  efl_event_callback_call(object, event->description, payload);
  delete scope.takeLasting();
}

void holdEvents() { holdings.push_back(new Holding); }

// The destructor runs listeners, which can begin new holdings, so it is taken off the stack first.
void releaseEvents() {
  Holding* last = holdings.back();
  holdings.pop_back();
  delete last;
}

}  // namespace

// In place of a handle the wire holds 0, and then how many deliveries are due.
void Holding::deliver(size_t count) {
  bridge::Frame frame;
  wire.putCount(0);
  wire.putCount(count);
  frame.call(bridge::Hook::Event);
}

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["holdEvents"] = onWire<holdEvents>(env);
  exports["releaseEvents"] = onWire<releaseEvents>(env);
  exports["openChannel"] = Napi::Function::New<openChannel>(env);
  exports["listen"] = Napi::Function::New<listen>(env);
  exports["emit"] = onWire<emit>(env);
}

}  // namespace node_efl::events
