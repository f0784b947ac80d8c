#include "objects.h"

#include <Ecore.h>

#include <climits>
#include <unordered_set>
#include <utility>

#include "derive.h"
#include "end_notices.h"
#include "events.h"
#include "exports.h"
#include "frames.h"
#include "libraries.h"

namespace node_efl::objects {
namespace {

using bridge::Hook;
using bridge::wire;

auto& volatiles = *new std::unordered_set<size_t>;
auto& lateReleases = *new std::vector<Eo*>;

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

void onOwnership(void* data, const Efl_Event*) { updateHold(numberIn(data)); }

void invalidated(size_t handle) {
  Slot before = slots[handle];
  slots[handle].invalidated = true;
  slots[handle].referenced = false;
  slots[handle].subclass = nullptr;
  end_notices::noteInvalidated(handle);
  if (!before.referenced) return;
  if (before.isVolatile) {
    // Dropping our reference now would delete the object again from inside its deletion.
    lateReleases.push_back(before.object);
  } else if (efl_ref_count(before.object) > 1) {
    efl_unref(before.object);
  }
}

void clear(size_t handle) {
  if (slots[handle].isVolatile) volatiles.erase(handle);
  unpair(handle);
}

void destroyed(size_t handle) {
  clear(handle);
  end_notices::noteDestroyed(handle);
}

void onInvalidate(void* data, const Efl_Event*) { invalidated(numberIn(data)); }
void onDestruct(void* data, const Efl_Event*) { destroyed(numberIn(data)); }

EFL_CALLBACKS_ARRAY_DEFINE(endCallbacks, {EFL_EVENT_INVALIDATE, onInvalidate},
                           {EFL_EVENT_DESTRUCT, onDestruct})
EFL_CALLBACKS_ARRAY_DEFINE(ownershipCallbacks, {EFL_EVENT_OWNERSHIP_SHARED, onOwnership},
                           {EFL_EVENT_OWNERSHIP_UNIQUE, onOwnership})

// Last of all callbacks, so that a program's own still find the object usable. Only Efl.Object
// sends these events, so the derived classes need not be told of the listeners.
void watchEnd(size_t handle) {
  efl_event_callback_array_priority_add(efl_cast(slots[handle].object, EFL_OBJECT_CLASS),
                                        endCallbacks(), SHRT_MAX, asData(handle));
}

void invalidateWatched(Eo* object, void*) {
  if (size_t handle = find(object); slots[handle].watchedByClass) invalidated(handle);
  efl_invalidate(efl_super(object, efl_class_get(object)));
}

void destructWatched(Eo* object, void*) {
  efl_destructor(efl_super(object, efl_class_get(object)));
  if (size_t handle = find(object); slots[handle].watchedByClass) destroyed(handle);
}

// A subclass of the same name, whose objects report invalidation and destruction without the
// callbacks of `watchEnd`. An object's first callback takes 180 bytes, which spreads thousands of
// small objects out enough to slow Evas down by a tenth.
const Efl_Class* watchingClassOf(size_t classId) {
  static auto& made = *new std::vector<const Efl_Class*>;
  if (classId >= made.size()) made.resize(classId + 1);
  const Efl_Class* base = libraries::eoClass(classId);
  if (made[classId] || !base) return made[classId];
  return made[classId] = deriveClass(efl_class_name_get(base), base, {},
                                     {implementing(efl_invalidate, invalidateWatched),
                                      implementing(efl_destructor, destructWatched)});
}

// Takes over a reference to an object that has no parent.
void own(size_t handle) {
  slots[handle].referenced = true;
  efl_event_callback_array_priority_add(slots[handle].object, ownershipCallbacks(), SHRT_MIN,
                                        asData(handle));
  updateHold(handle);
}

void referenceVolatile(size_t handle) {
  slots[handle].referenced = slots[handle].isVolatile = true;
  volatiles.insert(handle);
  efl_ref(slots[handle].object);
}

// (handle) of an object that the program has made volatile.
void noteVolatile(const Napi::CallbackInfo& info) {
  size_t handle = indexAt(info, 0);
  if (!slots[handle].referenced) referenceVolatile(handle);
}

// An object that EFL made can turn volatile at any time, so this is asked whenever it is handed
// out.
void referenceIfVolatile(size_t handle) {
  Slot& slot = slots[handle];
  if (slot.referenced || slot.constructed || slot.invalidated) return;
  if (efl_event_callback_count(slot.object, EFL_EVENT_NOREF) > slot.norefListeners) {
    referenceVolatile(handle);
  }
}

double wrap(Eo* object) {
  auto token = static_cast<double>(libraries::tokenOf(efl_class_get(object)));
  // Its invalidate event has already been sent, so it gets a wrapper that starts out deleted.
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
  if (!slot.watchedByClass) {
    efl_event_callback_array_del(efl_cast(slot.object, EFL_OBJECT_CLASS), endCallbacks(),
                                 asData(handle));
  }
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
    end_notices::noteDestroyed(early);
  }
  pair(numberIn(data), object);
  slots[numberIn(data)].constructed = true;
  return efl_constructor(object);
}

bool beginObject(size_t handle, size_t classId, bool isPlentiful, Eo* parent) {
  const Efl_Class* klass = isPlentiful ? watchingClassOf(classId) : libraries::eoClass(classId);
  if (!klass) {
    bridge::raise(bridge::kMissing);
    return false;
  }
  Eo* object = _efl_add_internal_start_bindings(__FILE__, __LINE__, klass, parent, !parent,
                                                EINA_FALSE, pairAndConstruct, asData(handle));
  if (!object) {
    unpair(handle);
    return false;
  }
  // A constructor may give another object in place of its own.
  bool isAnother = object != objectAt(handle);
  if (isAnother) pair(handle, object);
  slots[handle].watchedByClass = isPlentiful && !isAnother;
  if (!slots[handle].watchedByClass) watchEnd(handle);
  return true;
}

bool finishObject(size_t handle, bool hasParent) {
  Eo* object = objectAt(handle);
  if (!object || !_efl_add_end(object, !hasParent, EINA_FALSE) || !objectAt(handle)) return false;
  frames::replaceThread();
  if (!hasParent) own(handle);
  return true;
}

// The wire holds the handle, the class, whether that is plentiful, the parent and whether to
// finalize at once; afterwards, whether the object was made.
void create() {
  size_t handle = wire.takeCount();
  size_t classId = wire.takeCount();
  bool isPlentiful = wire.takeNumber() != 0;
  Eo* parent = objectAt(wire.takeCount());
  bool atOnce = wire.takeNumber() != 0;
  events::Holding holding;
  bool made = beginObject(handle, classId, isPlentiful, parent) &&
              (!atOnce || finishObject(handle, parent));
  wire.rewind();
  wire.putNumber(made);
}

// (handle, whether it has a parent)
Napi::Value finalize(const Napi::CallbackInfo& info) {
  Entry entry;
  return Napi::Boolean::New(info.Env(),
                            finishObject(indexAt(info, 0), info[1].As<Napi::Boolean>()));
}

// Counts an object that a C function has made as made by `new`. The wire holds its handle, and its
// parent's or 0.
void markConstructed() {
  size_t handle = wire.takeCount();
  Eo* object = objectAt(handle);
  Eo* parent = objectAt(wire.takeCount());
  slots[handle].constructed = true;
  if (parent && efl_parent_get(object) != parent) efl_parent_set(object, parent);
}

// The wire holds the handle.
void destroy() {
  end_notices::Postponing postponing;
  if (Eo* object = objectAt(wire.takeCount())) end(object);
}

void release(const Napi::CallbackInfo& info) {
  Entry entry;
  if (objectAt(indexAt(info, 0))) forget(indexAt(info, 0));
}

}  // namespace

void end(Eo* object) {
  size_t handle = find(object);
  if (slots[handle].invalidated || efl_invalidating_get(object)) return;
  events::Holding holding;
  if (efl_parent_get(object)) return efl_del(object);
  if (slots[handle].referenced && efl_ref_count(object) == 1) {
    slots[handle].referenced = false;
    return efl_unref(object);
  }
  // Other references keep it alive. Eo invalidates it despite them only when it loses a parent.
  efl_parent_set(object, efl_main_loop_get());
  efl_del(object);
}

void put(Wire& to, const Eo* object) {
  if (!object || !to.grow) return to.putNumber(0);
  if (size_t handle = find(object)) {
    referenceIfVolatile(handle);
    return to.putCount(handle);
  }
  to.putNumber(efl_class_get(object) ? wrap(const_cast<Eo*>(object)) : 0);
}

bool tidy() {
  bool ended = !lateReleases.empty();
  for (Eo* object : std::exchange(lateReleases, {})) efl_unref(object);
  // No event tells when a volatile object's other references go.
  for (size_t handle : volatiles) updateHold(handle);
  return ended;
}

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["create"] = onWire<create>(env);
  exports["finalize"] = Napi::Function::New<finalize>(env);
  exports["markConstructed"] = onWire<markConstructed>(env);
  exports["destroy"] = onWire<destroy>(env);
  exports["noteVolatile"] = Napi::Function::New<noteVolatile>(env);
  exports["release"] = Napi::Function::New<release>(env);
}

}  // namespace node_efl::objects
