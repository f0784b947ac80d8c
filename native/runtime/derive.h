// Makes Eo classes at run time.
#pragma once

#include <algorithm>
#include <cstring>
#include <vector>

#include "../glue/abi.h"

namespace node_efl {

template <class Function, class Implementation>
Efl_Op_Description implementing(Function* function, Implementation* implementation) {
  return {reinterpret_cast<void*>(function), reinterpret_cast<void*>(implementation)};
}

// Null if Eo refuses, or if there are more interfaces than its variadic arguments are given here.
inline const Efl_Class* deriveClass(const char* name, const Efl_Class* base,
                                    const std::vector<const Efl_Class*>& interfaces,
                                    const std::vector<Efl_Op_Description>& implementations) {
  const Efl_Class* e[16] = {};
  if (interfaces.size() > std::size(e)) return nullptr;
  std::copy(interfaces.begin(), interfaces.end(), e);

  // Eo gives the initializer no data of its own.
  static Efl_Object_Ops ops;
  ops = {implementations.data(), implementations.size()};
  auto initialize = [](Efl_Class* klass) { return efl_class_functions_set(klass, &ops, nullptr); };
  // Eo keeps the description for as long as the process lives.
  auto* description = new Efl_Class_Description{
      EO_VERSION, strdup(name), EFL_CLASS_TYPE_REGULAR, 0, initialize, nullptr, nullptr};
  return efl_class_new(description, base, e[0], e[1], e[2], e[3], e[4], e[5], e[6], e[7], e[8],
                       e[9], e[10], e[11], e[12], e[13], e[14], e[15], nullptr);
}

}  // namespace node_efl
