#include "deferred_deletion.h"

#include <deque>

#include "exports.h"
#include "objects.h"

namespace node_efl::deferred_deletion {

bool waiting = false;

namespace {

// Weak references, which a deque does not move: one object may take another with it.
auto& doomed = *new std::deque<Eo*>;

void deleteLater(const Napi::CallbackInfo& info) {
  Eo* object = objects::objectAt(indexAt(info, 0));
  if (!object) return;
  efl_wref_add(object, &doomed.emplace_back());
  waiting = true;
}

void addWrappedDescendants(const Eo* object, Napi::Array& handles) {
  Eina_Iterator* children = efl_children_iterator_new(const_cast<Eo*>(object));
  if (!children) return;
  Eo* child;
  EINA_ITERATOR_FOREACH(children, child) {
    if (size_t handle = objects::find(child)) {
      handles[handles.Length()] = handle;
    } else {
      addWrappedDescendants(child, handles);
    }
  }
  eina_iterator_free(children);
}

// (handle) ends the object's overrides, and gives its nearest descendants that have wrappers.
Napi::Value abandon(const Napi::CallbackInfo& info) {
  auto handles = Napi::Array::New(info.Env());
  if (Eo* object = objects::objectAt(indexAt(info, 0))) {
    objects::slots[indexAt(info, 0)].subclass = nullptr;
    addWrappedDescendants(object, handles);
  }
  return handles;
}

}  // namespace

void carryOut() {
  if (bridge::runningHooks > 0) return;
  while (!doomed.empty()) {
    Eo* object = doomed.front();
    if (object) efl_wref_del(object, &doomed.front());
    doomed.pop_front();
    if (object) objects::end(object);
  }
  waiting = false;
}

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["deleteLater"] = Napi::Function::New<deleteLater>(env);
  exports["abandon"] = Napi::Function::New<abandon>(env);
}

}  // namespace node_efl::deferred_deletion
