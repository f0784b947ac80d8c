// A theme's script can ask for an argument that its message does not have. Embryo would take
// whatever lies behind the last one for an address. Here such a read gives 0 instead.
#include <cstdint>
#include <string_view>

#include "interpose.h"

namespace node_efl::script_arguments {
namespace {

// As in Embryo.h, which Elementary's compiler flags do not reach.
using Embryo_Cell = int32_t;
using Embryo_Program = void;
using Native = Embryo_Cell (*)(Embryo_Program*, Embryo_Cell* parameters);

Native countArguments, readCell, readText, writeCell;

template <Native* original>
Embryo_Cell ifSent(Embryo_Program* program, Embryo_Cell* parameters) {
  bool isSent = parameters[1] >= 0 && parameters[1] < countArguments(program, parameters);
  return isSent ? (*original)(program, parameters) : 0;
}

template <Native* original>
Native checked(Native function) {
  *original = function;
  return ifSent<original>;
}

}  // namespace

NODE_EFL_INTERPOSE void embryo_program_native_call_add(Embryo_Program* program, const char* name,
                                                       Native function) {
  std::string_view called = name ? name : "";
  if (called == "numargs") countArguments = function;
  if (called == "getarg" || called == "getfarg") function = checked<&readCell>(function);
  if (called == "setarg" || called == "setfarg") function = checked<&writeCell>(function);
  if (called == "getsarg") function = checked<&readText>(function);
  NODE_EFL_ORIGINAL(embryo_program_native_call_add)(program, name, function);
}

}  // namespace node_efl::script_arguments
