#include "libraries.h"

#include <dlfcn.h>

#include <unordered_map>

#include "exports.h"
#include "interpose.h"
#include "objects.h"
#include "startup.h"
#include "xlib.h"

// Eo exports this for smart callbacks, and declares it in a header that is not installed.
extern "C" const Efl_Event_Description* efl_object_legacy_only_event_description_get(const char*);

namespace node_efl::libraries {

// Never destroyed, like all the runtime's state: EFL's threads may outlive static destructors.
std::vector<Function>& functions = *new std::vector<Function>;

namespace {

struct Attached {
  const Library* library;
  void* handle;
  size_t firstFunction, firstEvent, firstClass;
};

struct ClassEntry {
  const char* getter;
  const Library* library;
  const Efl_Class* klass;
};

auto& attached = *new std::vector<Attached>;
auto& events = *new std::vector<Event>;
auto& classes = *new std::vector<ClassEntry>;
auto& metClasses = *new std::vector<const Efl_Class*>;
auto& tokens = *new std::unordered_map<const Efl_Class*, size_t>;
Runtime* theRuntime = nullptr;

void add(const Library& library) {
  // A handle on the addon finds its own symbols and those of every library that it links.
  Dl_info addon;
  dladdr(&library, &addon);
  void* handle = dlopen(addon.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
  attached.push_back({&library, handle, functions.size(), events.size(), classes.size()});
  *library.runtime = theRuntime;
  for (auto* entry = library.functions; entry->symbol; entry++) {
    functions.push_back({entry, &library, nullptr});
  }
  for (auto* entry = library.events; entry->symbol; entry++) {
    events.push_back({entry, &library, nullptr});
  }
  for (auto* getter = library.classGetters; *getter; getter++) {
    classes.push_back({*getter, &library, nullptr});
  }
}

Napi::Value attach(const Napi::CallbackInfo& info) {
  const Library& library = *info[0].As<Napi::External<Library>>().Data();
  if (library.abiVersion != kAbiVersion) return info.Env().Null();
  size_t index = indexOf(library);
  if (index == attached.size()) add(library);
  auto result = Napi::Object::New(info.Env());
  result["index"] = index;
  result["firstFunction"] = attached[index].firstFunction;
  result["firstEvent"] = attached[index].firstEvent;
  result["firstClass"] = attached[index].firstClass;
  return result;
}

template <class F>
F* namedSymbol(const Napi::CallbackInfo& info) {
  const Library& library = *attached[indexAt(info, 0)].library;
  return reinterpret_cast<F*>(symbol(library, textAt(info, 1).c_str()));
}

Napi::Value initialize(const Napi::CallbackInfo& info) {
  silenceMissingXExtensions();
  auto* init = namedSymbol<int(int, char**)>(info);
  return Napi::Boolean::New(info.Env(), init && startup::initialize(init));
}

void setVariable(const Napi::CallbackInfo& info) {
  if (auto* variable = namedSymbol<int>(info)) *variable = intAt(info, 2);
}

// (library, symbol, two handles) calls a C function that no .eo file describes.
void callOnObjects(const Napi::CallbackInfo& info) {
  Entry entry;
  auto* function = namedSymbol<void(Eo*, Eo*)>(info);
  if (function) function(objects::objectAt(indexAt(info, 2)), objects::objectAt(indexAt(info, 3)));
}

void freeAddress(const Napi::CallbackInfo& info) {
  if (auto* release = namedSymbol<void(void*)>(info)) release(addressAt(info, 2));
}

// (library, symbol, whether the symbol is a variable and not a function)
Napi::Value errorNumber(const Napi::CallbackInfo& info) {
  auto* variable = namedSymbol<Eina_Error>(info);
  if (!variable) return Napi::Number::New(info.Env(), 0);
  bool isVariable = info[2].As<Napi::Boolean>();
  return Napi::Number::New(info.Env(), isVariable ? *variable : namedSymbol<Eina_Error()>(info)());
}

Napi::Value errorMessage(const Napi::CallbackInfo& info) {
  const char* message = eina_error_msg_get(intAt(info, 0));
  return Napi::String::New(info.Env(), message ? message : "Unknown error");
}

Napi::Value className(const Napi::CallbackInfo& info) {
  return Napi::String::New(info.Env(), efl_class_name_get(metClasses[indexAt(info, 0)]));
}

Napi::Value classIsA(const Napi::CallbackInfo& info) {
  const Efl_Class* known = eoClass(indexAt(info, 1));
  return Napi::Boolean::New(info.Env(), known && efl_isa(metClasses[indexAt(info, 0)], known));
}

}  // namespace

void* symbol(const Library& library, const char* name) {
  const auto& interposed = interposedForBindings();
  if (auto ours = interposed.find(name); ours != interposed.end()) return ours->second;
  return dlsym(attached[indexOf(library)].handle, name);
}

AnyFunction resolve(Function& function) {
  if (!function.address) {
    function.address =
        reinterpret_cast<AnyFunction>(symbol(*function.library, function.entry->symbol));
  }
  return function.address;
}

const Event* event(size_t id) {
  Event& found = events[id];
  if (!found.description && found.entry->isSignal) {
    found.description = efl_object_legacy_only_event_description_get(found.entry->symbol);
  } else if (!found.description) {
    found.description =
        static_cast<const Efl_Event_Description*>(symbol(*found.library, found.entry->symbol));
  }
  return found.description ? &found : nullptr;
}

const Efl_Class* eoClass(size_t id) {
  if (classes[id].klass) return classes[id].klass;
  void* getter = symbol(*classes[id].library, classes[id].getter);
  return classes[id].klass = getter ? reinterpret_cast<const Efl_Class* (*)()>(getter)() : nullptr;
}

size_t indexOf(const Library& library) {
  size_t index = 0;
  while (index < attached.size() && attached[index].library != &library) index++;
  return index;
}

size_t firstFunctionOf(const Library& library) { return attached[indexOf(library)].firstFunction; }

size_t addClass(const Efl_Class* klass) {
  classes.push_back({nullptr, nullptr, klass});
  return classes.size() - 1;
}

size_t tokenOf(const Efl_Class* klass) {
  auto [entry, isNew] = tokens.try_emplace(klass, metClasses.size());
  if (isNew) metClasses.push_back(klass);
  return entry->second;
}

void exportTo(Napi::Env env, Napi::Object exports, Runtime& runtime) {
  theRuntime = &runtime;
  exports["attach"] = Napi::Function::New<attach>(env);
  exports["initialize"] = Napi::Function::New<initialize>(env);
  exports["setVariable"] = Napi::Function::New<setVariable>(env);
  exports["callOnObjects"] = Napi::Function::New<callOnObjects>(env);
  exports["freeAddress"] = Napi::Function::New<freeAddress>(env);
  exports["errorNumber"] = Napi::Function::New<errorNumber>(env);
  exports["errorMessage"] = Napi::Function::New<errorMessage>(env);
  exports["className"] = Napi::Function::New<className>(env);
  exports["classIsA"] = Napi::Function::New<classIsA>(env);
}

}  // namespace node_efl::libraries
