#include "upcalls.h"

#include <cstring>
#include <initializer_list>
#include <unordered_map>
#include <vector>

#include "exports.h"
#include "kept.h"
#include "libraries.h"
#include "objects.h"

namespace node_efl::upcalls {
namespace {

using bridge::Hook;
using bridge::wire;

// efl_class_new takes its extensions as variadic arguments, so their number has a limit.
constexpr size_t kMostInterfaces = 16;

auto& subclasses = *new std::unordered_map<const Efl_Class*, Subclass>;
const Efl_Object_Ops* opsBeingInstalled = nullptr;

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
    for (size_t number : target) wire.putNumber(static_cast<double>(number));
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

Eina_Bool installOps(Efl_Class* klass) {
  return efl_class_functions_set(klass, opsBeingInstalled, nullptr);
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
  std::vector<size_t> interfaces = indicesIn(info[2]), functions = indicesIn(info[3]);
  if (interfaces.size() > kMostInterfaces) return Napi::Number::New(info.Env(), -1);
  const Efl_Class* e[kMostInterfaces] = {};
  for (size_t i = 0; i < interfaces.size(); i++) e[i] = libraries::eoClass(interfaces[i]);

  std::vector<Efl_Op_Description> descriptions{
      {reinterpret_cast<void*>(efl_finalize), reinterpret_cast<void*>(finalizeInstance)}};
  for (size_t id : functions) {
    libraries::Function& function = libraries::functions[id];
    if (!libraries::resolve(function)) continue;
    descriptions.push_back({reinterpret_cast<void*>(function.address),
                            reinterpret_cast<void*>(function.entry->override)});
  }
  Efl_Object_Ops ops{descriptions.data(), descriptions.size()};
  opsBeingInstalled = &ops;

  // Eo keeps the description for as long as the process lives.
  auto* description = new Efl_Class_Description{
      EO_VERSION, strdup(textAt(info, 0).c_str()), EFL_CLASS_TYPE_REGULAR, 0, installOps, nullptr,
      nullptr};
  const Efl_Class* klass = efl_class_new(description, libraries::eoClass(indexAt(info, 1)), e[0],
                                         e[1], e[2], e[3], e[4], e[5], e[6], e[7], e[8], e[9],
                                         e[10], e[11], e[12], e[13], e[14], e[15], nullptr);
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
    run(Hook::Callback, {reinterpret_cast<size_t>(data), libraries::indexOf(library), type}, upcall,
        nullptr, upcall.steppers);
  });
}

void releaseCallback(void* data) {
  loop::runOnMainThread([&] {
    bridge::notify(Hook::Released, {static_cast<double>(reinterpret_cast<size_t>(data))});
  });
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
