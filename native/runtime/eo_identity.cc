// Eo knows a method by the address of its C function. Where one of ours stands in front of that
// (interpose.h), libraries differ in which of the two they see, so Eo is always told of EFL's.
#include <vector>

#include "exports.h"
#include "interpose.h"

// The linker marks where this addon starts, and where its code ends.
extern "C" [[gnu::visibility("hidden")]] const char __ehdr_start[], __etext[];

namespace node_efl::eo_identity {
namespace {

void* eflsOwn(const void* function) {
  auto* given = const_cast<void*>(function);
  if (uintptr_t(given) < uintptr_t(__ehdr_start) || uintptr_t(given) >= uintptr_t(__etext)) {
    return given;
  }
  Dl_info ours;
  void* original =
      dladdr(given, &ours) && ours.dli_sname ? dlsym(RTLD_NEXT, ours.dli_sname) : nullptr;
  return original ? original : given;
}

// Eo keeps no pointer into the table that it is given.
template <class Use>
Eina_Bool withEflsOwn(const Efl_Object_Ops* given, Use use) {
  if (!given) return use(given);
  std::vector<Efl_Op_Description> methods(given->descs, given->descs + given->count);
  for (Efl_Op_Description& method : methods) method.api_func = eflsOwn(method.api_func);
  const Efl_Object_Ops table{methods.data(), methods.size()};
  return use(&table);
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool
efl_class_functions_set(const Efl_Class* klass, const Efl_Object_Ops* methods,
                        const Efl_Object_Property_Reflection_Ops* properties) {
  auto* original = NODE_EFL_ORIGINAL(efl_class_functions_set);
  return withEflsOwn(methods, [&](auto* table) { return original(klass, table, properties); });
}

NODE_EFL_INTERPOSE Eina_Bool efl_object_override(Eo* object, const Efl_Object_Ops* methods) {
  auto* original = NODE_EFL_ORIGINAL(efl_object_override);
  return withEflsOwn(methods, [&](auto* table) { return original(object, table); });
}

NODE_EFL_INTERPOSE Efl_Object_Op _efl_object_op_api_id_get(const void* function, const Eo* object,
                                                           const char* name, const char* file,
                                                           int line) {
  return NODE_EFL_ORIGINAL(_efl_object_op_api_id_get)(eflsOwn(function), object, name, file, line);
}

}  // namespace node_efl::eo_identity
