#include "upcalls.h"

#include <initializer_list>
#include <unordered_map>
#include <vector>

#include "derive.h"
#include "exports.h"
#include "kept.h"
#include "libraries.h"
#include "objects.h"

namespace node_efl::upcalls {
namespace {

using bridge::Hook;
using bridge::wire;

auto& subclasses = *new std::unordered_map<const Efl_Class*, Subclass>;

void takeStep(Upcall& upcall, Upcall::Step step) {
  for (size_t i = 0; upcall.steppers[i]; i++) upcall.steppers[i](step, upcall, upcall.values[i]);
}

// C may use a lent result after the call, so it is kept for `owner` under `key`.
void run(Hook hook, std::initializer_list<size_t> target, Upcall& upcall, Eo* owner,
         const void* key) {
  Scope* results = upcall.scope = Scope::outliving();
  upcall.wire = &wire;
  {
    bridge::Frame frame;
    for (size_t number : target) wire.putCount(number);
    takeStep(upcall, Upcall::Announce);
    takeStep(upcall, Upcall::Offer);
    bool ran = frame.call(hook);
    bool answered = ran && wire.takeNumber() != 0;
    if (ran && !answered) upcall.error = static_cast<Eina_Error>(wire.takeNumber());
    takeStep(upcall, answered ? Upcall::Collect : Upcall::Fail);
    if (answered) takeStep(upcall, Upcall::Settle);
  }
  if (results->empty()) {
    delete results;
  } else {
    kept::keep(owner, key, results);
  }
}

// In place of a function's id, tells the Override hook that an object has been made.
constexpr double kFinalized = -1;

// C can make instances too, as a factory does, and their JavaScript constructor must run.
Eo* finalizeInstance(Eo* object, void*) {
  Eo* finalized = efl_finalize(efl_super(object, efl_class_get(object)));
  if (finalized != object || !bridge::onMainThread() || !bridge::connected()) return finalized;
  bridge::Frame frame;
  objects::put(wire, object);
  wire.putNumber(kFinalized);
  frame.call(Hook::Override);
  return finalized;
}

std::vector<size_t> indicesIn(Napi::Value value) {
  auto array = value.As<Napi::Array>();
  std::vector<size_t> indices;
  for (uint32_t i = 0; i < array.Length(); i++) {
    indices.push_back(array.Get(i).As<Napi::Number>().Uint32Value());
  }
  return indices;
}

// (name, base class, interfaces, overridden functions) gives the new class, or -1.
Napi::Value defineSubclass(const Napi::CallbackInfo& info) {
  Entry entry;
  std::vector<const Efl_Class*> interfaces;
  for (size_t id : indicesIn(info[2])) interfaces.push_back(libraries::eoClass(id));

  std::vector<size_t> functions = indicesIn(info[3]);
  std::vector<Efl_Op_Description> overrides{implementing(efl_finalize, finalizeInstance)};
  for (size_t id : functions) {
    libraries::Function& function = libraries::functions[id];
    if (!libraries::resolve(function)) continue;
    overrides.push_back(implementing(function.address, function.entry->override));
  }
  const Efl_Class* klass = deriveClass(textAt(info, 0).c_str(),
                                       libraries::eoClass(indexAt(info, 1)), interfaces, overrides);
  if (!klass) return Napi::Number::New(info.Env(), -1);
  subclasses[klass] = {klass, {functions.begin(), functions.end()}};
  return Napi::Number::New(info.Env(), static_cast<double>(libraries::addClass(klass)));
}

void enableOverrides(const Napi::CallbackInfo& info) {
  size_t handle = indexAt(info, 0);
  Eo* object = objects::objectAt(handle);
  if (!object || objects::slots[handle].invalidated) return;
  objects::slots[handle].subclass = &subclasses[efl_class_get(object)];
}

Napi::Value classToken(const Napi::CallbackInfo& info) {
  size_t token = libraries::tokenOf(libraries::eoClass(indexAt(info, 0)));
  return Napi::Number::New(info.Env(), static_cast<double>(token));
}

}  // namespace

void callCallback(void* data, const Library& library, unsigned type, Upcall& upcall) {
  loop::runOnMainThread([&] {
    run(Hook::Callback, {numberIn(data), libraries::indexOf(library), type}, upcall, nullptr,
        upcall.steppers);
  });
}

void releaseCallback(void* data) {
  loop::runOnMainThread(
      [&] { bridge::notify(Hook::Released, {static_cast<double>(numberIn(data))}); });
}

AnyFunction callOverride(Eo*& receiver, const Library& library, unsigned function, Upcall& upcall) {
  size_t id = libraries::firstFunctionOf(library) + function;
  size_t handle = bridge::onMainThread() ? objects::find(receiver) : 0;
  AnyFunction address = libraries::functions[id].address;
  if (!handle || !objects::slots[handle].subclass) {
    receiver = efl_super(receiver, efl_class_get(receiver));
    return address;
  }
  run(Hook::Override, {handle, id}, upcall, receiver, libraries::functions[id].entry);
  return nullptr;
}

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["defineSubclass"] = Napi::Function::New<defineSubclass>(env);
  exports["enableOverrides"] = Napi::Function::New<enableOverrides>(env);
  exports["classToken"] = Napi::Function::New<classToken>(env);
}

}  // namespace node_efl::upcalls
