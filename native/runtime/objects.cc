#include "objects.h"

#include <Ecore.h>

#include <climits>
#include <deque>
#include <map>
#include <memory>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "exports.h"
#include "frames.h"
#include "libraries.h"

namespace node_efl::objects {

std::vector<Slot>& slots = *new std::vector<Slot>(1);

namespace {

using bridge::Hook;

// C may still use a pointer that a later call has replaced, as in comparing two results.
constexpr size_t kRetiredScopes = 256;

auto& handles = *new std::unordered_map<const Eo*, uint32_t>;
auto& volatiles = *new std::unordered_set<size_t>;
auto& lateReleases = *new std::vector<Eo*>;
auto& untoldEnds = *new std::vector<std::pair<Hook, size_t>>;
auto& keptScopes = *new std::map<std::pair<const Eo*, const void*>, std::unique_ptr<Scope>>;
auto& retiredScopes = *new std::deque<std::unique_ptr<Scope>>;

size_t handleIn(void* data) { return reinterpret_cast<size_t>(data); }
void* asData(size_t handle) { return reinterpret_cast<void*>(handle); }

// With its stack used up JavaScript cannot hear of an end, and is told again later.
void tellOfEnd(Hook hook, size_t handle) {
  if (!bridge::notify(hook, {static_cast<double>(handle)})) untoldEnds.emplace_back(hook, handle);
}

bool isShared(const Slot& slot) {
  return !slot.referenced || efl_ref_count(slot.object) > (slot.isVolatile ? 2 : 1);
}

void updateHold(size_t handle) {
  Slot& slot = slots[handle];
  bool strong = isShared(slot);
  if (slot.invalidated || strong == slot.strong) return;
  slot.strong = strong;
  bridge::notify(Hook::Hold, {static_cast<double>(handle), static_cast<double>(strong)});
}

void onOwnership(void* data, const Efl_Event*) { updateHold(handleIn(data)); }

void onInvalidate(void* data, const Efl_Event* event) {
  size_t handle = handleIn(data);
  Slot before = slots[handle];
  slots[handle].invalidated = true;
  slots[handle].referenced = false;
  slots[handle].subclass = nullptr;
  tellOfEnd(Hook::Invalidated, handle);
  if (!before.referenced) return;
  if (before.isVolatile) {
    // Letting go now would have it deleted a second time, from inside its deletion.
    lateReleases.push_back(event->object);
  } else if (efl_ref_count(event->object) > 1) {
    efl_unref(event->object);
  }
}

void clear(size_t handle) {
  handles.erase(slots[handle].object);
  if (slots[handle].isVolatile) volatiles.erase(handle);
  slots[handle] = Slot{};
}

void onDestruct(void* data, const Efl_Event*) {
  clear(handleIn(data));
  tellOfEnd(Hook::Destroyed, handleIn(data));
}

EFL_CALLBACKS_ARRAY_DEFINE(endCallbacks, {EFL_EVENT_INVALIDATE, onInvalidate},
                           {EFL_EVENT_DESTRUCT, onDestruct})
EFL_CALLBACKS_ARRAY_DEFINE(ownershipCallbacks, {EFL_EVENT_OWNERSHIP_SHARED, onOwnership},
                           {EFL_EVENT_OWNERSHIP_UNIQUE, onOwnership})

void pair(size_t handle, Eo* object) {
  if (handle >= slots.size()) slots.resize(handle + 1);
  slots[handle] = Slot{};
  slots[handle].object = object;
  handles[object] = static_cast<uint32_t>(handle);
}

// Last of all callbacks, so that a program's own still find the object usable.
void watchEnd(size_t handle) {
  efl_event_callback_array_priority_add(slots[handle].object, endCallbacks(), SHRT_MAX,
                                        asData(handle));
}

// Takes over a reference to an object that has no parent.
void own(size_t handle) {
  slots[handle].referenced = true;
  efl_event_callback_array_priority_add(slots[handle].object, ownershipCallbacks(), SHRT_MIN,
                                        asData(handle));
  updateHold(handle);
}

// An object that EFL made can turn volatile at any time, so this is asked whenever it is handed
// out.
void referenceIfVolatile(size_t handle) {
  Slot& slot = slots[handle];
  if (slot.referenced || slot.constructed || slot.invalidated) return;
  if (efl_event_callback_count(slot.object, EFL_EVENT_NOREF) == 0) return;
  slot.referenced = slot.isVolatile = true;
  volatiles.insert(handle);
  efl_ref(slot.object);
}

double wrap(Eo* object) {
  auto token = static_cast<double>(libraries::tokenOf(efl_class_get(object)));
  // No event will tell of its end any more, so it gets a wrapper that is deleted from the start.
  if (efl_invalidating_get(object) || efl_invalidated_get(object)) return -1 - token;
  double given;
  bool lent = bridge::Frame::lending();
  if (!bridge::notify(Hook::Wrap, {token, static_cast<double>(lent)}, &given)) return 0;
  auto handle = static_cast<size_t>(given);
  pair(handle, object);
  watchEnd(handle);
  if (efl_parent_get(object)) {
    referenceIfVolatile(handle);
  } else {
    efl_ref(object);
    own(handle);
  }
  return given;
}

// Ends the pairing and our reference; the object lives on if others hold it.
void forget(size_t handle) {
  Slot slot = slots[handle];
  efl_event_callback_array_del(slot.object, endCallbacks(), asData(handle));
  if (slot.referenced && !slot.isVolatile) {
    efl_event_callback_array_del(slot.object, ownershipCallbacks(), asData(handle));
  }
  clear(handle);
  if (slot.referenced) efl_unref(slot.object);
}

Eo* pairAndConstruct(void* data, Eo* object) {
  // Before the constructor, which may hand the object to a listener.
  if (size_t early = find(object)) {
    forget(early);
    bridge::notify(Hook::Destroyed, {static_cast<double>(early)});
  }
  pair(handleIn(data), object);
  slots[handleIn(data)].constructed = true;
  return efl_constructor(object);
}

bool beginObject(size_t handle, const Efl_Class* klass, Eo* parent) {
  if (!klass) {
    bridge::raise(bridge::kMissing);
    return false;
  }
  Eo* object = _efl_add_internal_start_bindings(__FILE__, __LINE__, klass, parent, !parent,
                                                EINA_FALSE, pairAndConstruct, asData(handle));
  if (object != objectAt(handle)) {
    clear(handle);
    if (!object) return false;
    pair(handle, object);
  }
  watchEnd(handle);
  return true;
}

bool finishObject(size_t handle, bool hasParent) {
  Eo* object = objectAt(handle);
  if (!object || !_efl_add_end(object, !hasParent, EINA_FALSE) || !objectAt(handle)) return false;
  frames::replaceThread();
  if (!hasParent) own(handle);
  return true;
}

// (handle, class, parent's handle, whether to finalize at once)
Napi::Value create(const Napi::CallbackInfo& info) {
  Entry entry;
  size_t handle = indexAt(info, 0);
  Eo* parent = objectAt(indexAt(info, 2));
  bool made = beginObject(handle, libraries::eoClass(indexAt(info, 1)), parent) &&
              (!info[3].As<Napi::Boolean>() || finishObject(handle, parent));
  return Napi::Boolean::New(info.Env(), made);
}

Napi::Value finalize(const Napi::CallbackInfo& info) {
  Entry entry;
  return Napi::Boolean::New(info.Env(),
                            finishObject(indexAt(info, 0), info[1].As<Napi::Boolean>()));
}

void destroy(const Napi::CallbackInfo& info) {
  Entry entry;
  if (Eo* object = objectAt(indexAt(info, 0))) end(object);
}

void release(const Napi::CallbackInfo& info) {
  Entry entry;
  if (objectAt(indexAt(info, 0))) forget(indexAt(info, 0));
}

void dropKeptScopes(void*, const Efl_Event* event) {
  auto entry = keptScopes.lower_bound({event->object, nullptr});
  while (entry != keptScopes.end() && entry->first.first == event->object) {
    retiredScopes.push_back(std::move(entry->second));
    entry = keptScopes.erase(entry);
  }
}

void trimRetiredScopes(size_t most) {
  while (retiredScopes.size() > most) {
    // Its cleanups can reach JavaScript, and from there this queue.
    std::unique_ptr<Scope> oldest = std::move(retiredScopes.front());
    retiredScopes.pop_front();
  }
}

}  // namespace

size_t find(const Eo* object) {
  auto found = handles.find(object);
  return found == handles.end() ? 0 : found->second;
}

void end(Eo* object) {
  size_t handle = find(object);
  if (slots[handle].invalidated || efl_invalidating_get(object)) return;
  if (efl_parent_get(object)) return efl_del(object);
  if (slots[handle].referenced && efl_ref_count(object) == 1) {
    slots[handle].referenced = false;
    return efl_unref(object);
  }
  // Others hold it too, and only the loss of a parent ends an object in spite of them.
  efl_parent_set(object, efl_main_loop_get());
  efl_del(object);
}

void put(Wire& wire, const Eo* object) {
  if (!object || !wire.grow) return wire.putNumber(0);
  if (size_t handle = find(object)) {
    referenceIfVolatile(handle);
    return wire.putNumber(static_cast<double>(handle));
  }
  wire.putNumber(efl_class_get(object) ? wrap(const_cast<Eo*>(object)) : 0);
}

void keep(Eo* owner, const void* key, Scope* scope) {
  std::unique_ptr<Scope> held(scope);
  // Only a paired object is known to be alive; a part or a static function keeps for the process.
  if (!find(owner)) owner = nullptr;
  auto next = keptScopes.lower_bound({owner, nullptr});
  if (owner && (next == keptScopes.end() || next->first.first != owner)) {
    efl_event_callback_add(owner, EFL_EVENT_DESTRUCT, dropKeptScopes, nullptr);
  }
  keptScopes[{owner, key}].swap(held);
  if (held) retiredScopes.push_back(std::move(held));
  trimRetiredScopes(kRetiredScopes);
}

bool tidy() {
  bool ended = !lateReleases.empty() || !retiredScopes.empty();
  trimRetiredScopes(0);
  for (auto [hook, handle] : std::exchange(untoldEnds, {})) {
    // A handle that was freed in the meantime may stand for a new object.
    bool isStale = hook == Hook::Invalidated && !slots[handle].invalidated;
    if (!isStale) tellOfEnd(hook, handle);
  }
  for (Eo* object : std::exchange(lateReleases, {})) efl_unref(object);
  // No event tells when a volatile object's other references go.
  for (size_t handle : volatiles) updateHold(handle);
  return ended;
}

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["create"] = Napi::Function::New<create>(env);
  exports["finalize"] = Napi::Function::New<finalize>(env);
  exports["destroy"] = Napi::Function::New<destroy>(env);
  exports["release"] = Napi::Function::New<release>(env);
}

}  // namespace node_efl::objects
