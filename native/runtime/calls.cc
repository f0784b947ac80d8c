#include "calls.h"

#include <Efl.h>

#include <utility>

#include "../glue/references.h"
#include "events.h"
#include "exports.h"
#include "libraries.h"
#include "objects.h"
#include "upcalls.h"

namespace node_efl::calls {
namespace {

using bridge::wire;

// A part lasts for one call, so it is looked up anew for each.
[[gnu::noinline]] Eo* partOf(size_t ownerHandle) {
  Scope scope;
  auto argumentsEnd = static_cast<size_t>(wire.header().written);
  const char* name = String::take(wire, scope, false);
  Eo* owner = objects::objectAt(ownerHandle);
  // Looking it up can run an override, whose frame must not overwrite the arguments still to read.
  size_t cursor = std::exchange(wire.cursor, argumentsEnd);
  Eo* part = owner ? efl_part(owner, name) : nullptr;
  wire.cursor = cursor;
  return part;
}

// JavaScript has already chosen the inherited member, so C must not come back to the override.
Eo* receiverAt(size_t handle, size_t function) {
  Eo* object = objects::objectAt(handle);
  const Subclass* subclass = object ? objects::slots[handle].subclass : nullptr;
  if (!subclass || !subclass->overridden.count(function)) return object;
  return efl_super(object, subclass->klass);
}

// The wire holds the function, the receiver and the arguments; afterwards, the results. The
// receiver is 0 for a static function, and for a part the negated owner and the name.
void call() {
  auto id = static_cast<uint32_t>(wire.takeNumber());
  auto handle = static_cast<int32_t>(wire.takeNumber());
  libraries::Function& function = libraries::functions[id];
  if (!function.address && !libraries::resolve(function)) return bridge::raise(bridge::kMissing);
  const FunctionEntry& target = *function.entry;
  AnyFunction address = function.address;
  Eo* receiver = handle >= 0 ? receiverAt(handle, id) : partOf(-handle);
  if (handle != 0 && !receiver) return bridge::raise(bridge::kDeleted);
  events::Holding holding;
  const char* outer = std::exchange(log::calling, target.symbol);
  target.call(wire, address, receiver);
  log::calling = outer;
}

// (owner's handle, name) gives the token of the part's class, or -1.
Napi::Value partClass(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* owner = objects::objectAt(indexAt(info, 0));
  Eo* part = owner ? efl_part(owner, textAt(info, 1).c_str()) : nullptr;
  if (!part) return Napi::Number::New(info.Env(), -1);
  size_t token = libraries::tokenOf(efl_class_get(part));
  // EFL frees a part after its first call, so this call frees it.
  efl_finalized_get(part);
  return Napi::Number::New(info.Env(), static_cast<double>(token));
}

// The wire holds a path; afterwards, the file and an errno.
void openFile() {
  Scope scope;
  errno = 0;
  Eina_File* file = eina_file_open(String::take(wire, scope, false), EINA_FALSE);
  int error = file ? 0 : errno ? errno : ENOENT;
  wire.rewind();
  File::put(wire, file, true);
  wire.putNumber(error);
}

// (address)
void closeFile(const Napi::CallbackInfo& info) {
  eina_file_close(static_cast<Eina_File*>(addressAt(info, 0)));
}

}  // namespace

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["call"] = onWire<call>(env);
  exports["partClass"] = Napi::Function::New<partClass>(env);
  exports["openFile"] = onWire<openFile>(env);
  exports["closeFile"] = Napi::Function::New<closeFile>(env);
}

}  // namespace node_efl::calls
