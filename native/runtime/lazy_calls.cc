#include "lazy_calls.h"

#include "shared_object.h"

namespace node_efl::lazy_calls {

void bind(const void* functionOfLibrary) {
  if (!SharedObject(functionOfLibrary).bindsLazily()) return;
  auto ours = SharedObject::thisAddon().exportedFunctions();
  for (const SharedObject& library : SharedObject::all()) {
    if (!library.bindsLazily() || !library.needs("libeina.so")) continue;
    library.forEachCallSlot([&](const char* name, uintptr_t& slot) {
      if (auto found = ours.find(name); found != ours.end()) slot = found->second;
    });
  }
}

}  // namespace node_efl::lazy_calls
