// The runtime addon. There is one in a process, whichever libraries are attached to it.
#include <napi.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "calls.h"
#include "deferred_deletion.h"
#include "direct_calls.h"
#include "events.h"
#include "exports.h"
#include "extensions.h"
#include "futures.h"
#include "kept.h"
#include "lazy_calls.h"
#include "libraries.h"
#include "objects.h"
#include "startup.h"
#include "upcalls.h"
#include "value_types.h"
#include "values.h"

namespace node_efl {

// The codecs that the runtime itself uses belong to no library.
const Library library{};

namespace {

class SharedRuntime final : public Runtime {
  Eo* takeObject(Wire& wire) override { return objects::objectAt(wire.takeCount()); }
  void putObject(Wire& wire, const Eo* object) override { objects::put(wire, object); }

  const Efl_Class* takeClass(Wire& wire) override {
    double id = wire.takeNumber();
    return id < 0 ? nullptr : libraries::eoClass(static_cast<size_t>(id));
  }
  void putClass(Wire& wire, const Efl_Class* klass) override {
    wire.putNumber(klass ? static_cast<double>(libraries::tokenOf(klass)) : -1);
  }

  const Efl_Event_Description* takeEvent(Wire& wire) override {
    double id = wire.takeNumber();
    const libraries::Event* event = id < 0 ? nullptr : libraries::event(static_cast<size_t>(id));
    return event ? event->description : nullptr;
  }

  const Eina_Value_Type* takeValueType(Wire& wire) override { return values::takeType(wire); }
  void putValueType(Wire& wire, const Eina_Value_Type* type) override {
    values::putType(wire, type);
  }
  Eina_Value takeValue(Wire& wire) override { return values::take(wire); }
  void putValue(Wire& wire, const Eina_Value* value) override { values::put(wire, value); }

  Eina_Future* takeFuture(Wire& wire) override { return futures::take(wire); }
  void putFuture(Wire& wire, Eina_Future* future) override { futures::put(wire, future); }
  Eina_Future* rejectedFuture() override { return futures::rejected(); }

  void keep(Eo* owner, const void* key, Scope* scope) override { kept::keep(owner, key, scope); }

  void callCallback(void* data, const Library& from, unsigned type, Upcall& upcall) override {
    upcalls::callCallback(data, from, type, upcall);
  }
  Eina_Free_Cb callbackReleaser() override { return upcalls::releaseCallback; }
  AnyFunction callOverride(Eo*& receiver, const Library& from, unsigned function,
                           Upcall& upcall) override {
    return upcalls::callOverride(receiver, from, function, upcall);
  }

  void* symbol(const Library& from, const char* name) override {
    return libraries::symbol(from, name);
  }
} sharedRuntime;

// (hooks, buffer, program's name) gives the first id that is free, or -1 if EFL does not start.
// A test runner loads lib/ once for each test file, and each load takes over from the last.
Napi::Value start(const Napi::CallbackInfo& info) {
  Napi::Env env = info.Env();
  static bool started = false;
  double firstId = 1;
  if (started) bridge::notify(bridge::Hook::Retire, {}, &firstId);
  bridge::connect(info[0].As<Napi::Object>());
  bridge::useBuffer(info[1].As<Napi::Float64Array>());
  if (!started) {
    auto* functionOfEfl = reinterpret_cast<void*>(efl_object_init);
    lazy_calls::bind(functionOfEfl);
    const char* obstacle = direct_calls::redirect(functionOfEfl);
    if (!startup::startEina()) return Napi::Number::New(env, -1);
    mendValueTypes();
    log::capture();
    if (obstacle) EINA_LOG_ERR("Some of node-efl's guards against crashes are off: %s", obstacle);
    loop::replaceSelect();
    if (!startup::startEcore(textAt(info, 2))) return Napi::Number::New(env, -1);
    loop::start(env);
    napi_add_env_cleanup_hook(
        env, [](void*) { bridge::disconnect(); }, nullptr);
    started = true;
  }
  return Napi::Number::New(env, firstId);
}

void useBuffer(const Napi::CallbackInfo& info) {
  bridge::useBuffer(info[0].As<Napi::Float64Array>());
}

Napi::Object init(Napi::Env env, Napi::Object exports) {
  bool isMainThread = syscall(SYS_gettid) == getpid();
  exports["isMainThread"] = isMainThread;
  if (!isMainThread) return exports;
  runtime = &sharedRuntime;
  exports["start"] = Napi::Function::New<start>(env);
  exports["useBuffer"] = Napi::Function::New<useBuffer>(env);
  libraries::exportTo(env, exports, sharedRuntime);
  calls::exportTo(env, exports);
  objects::exportTo(env, exports);
  deferred_deletion::exportTo(env, exports);
  events::exportTo(env, exports);
  futures::exportTo(env, exports);
  upcalls::exportTo(env, exports);
  log::exportTo(env, exports);
  for (Extension extension : extensions()) extension(env, exports);
  return exports;
}

}  // namespace
}  // namespace node_efl

using node_efl::init;
NODE_API_MODULE(runtime, init)
