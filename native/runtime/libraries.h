// The functions, events and classes of every attached library, in one numbering. Symbols are
// looked up at first use, so that one which an upgrade removed is an error and not a crash.
#pragma once

#include <napi.h>

#include <vector>

#include "../glue/abi.h"

namespace node_efl::libraries {

struct Function {
  const FunctionEntry* entry;
  const Library* library;
  AnyFunction address;
};

struct Event {
  const EventEntry* entry;
  const Library* library;
  const Efl_Event_Description* description;
};

extern std::vector<Function>& functions;

// Each of these gives null when the symbol is missing.
AnyFunction resolve(Function& function);
const Event* event(size_t id);
const Efl_Class* eoClass(size_t id);
void* symbol(const Library& library, const char* name);

size_t firstFunctionOf(const Library& library);
size_t indexOf(const Library& library);
size_t addClass(const Efl_Class* klass);

// Numbers the Eo classes that JavaScript has met, whether or not a library describes them.
size_t tokenOf(const Efl_Class* klass);

void exportTo(Napi::Env env, Napi::Object exports, Runtime& runtime);

}  // namespace node_efl::libraries
