// A theme can find a size by trial: a part sends "limit,…" when its size reaches zero, and a script
// then tries another state. Nested title bars keep each other trying for ever. Here such a script
// rests until the next turn of the loop once it has run too often for one layout.
#include <cstdint>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

namespace node_efl::limit_signals {
namespace {

// As in Embryo.h, which Elementary's compiler flags do not reach.
using Embryo_Function = int32_t;
using Embryo_Program = void;
constexpr Embryo_Function kNoFunction = 0x7fffffff;

constexpr unsigned kMostTrials = 100;

struct Turn {
  double time;
  std::map<std::pair<void*, Embryo_Function>, unsigned> trialsByLayout;
  std::set<std::pair<Embryo_Program*, Embryo_Function>> resting;
};

auto& turn = *new Turn{};
bool isLimitPushed = false;

Turn& thisTurn() {
  if (turn.time != ecore_loop_time_get()) turn = {ecore_loop_time_get(), {}, {}};
  return turn;
}

}  // namespace

// Edje keeps the layout there while its script runs. Only Edje links to Embryo.
extern "C" void* embryo_program_data_get(Embryo_Program* program);

NODE_EFL_INTERPOSE int embryo_parameter_string_push(Embryo_Program* program, const char* text) {
  if (text && std::string_view(text).substr(0, 6) == "limit,") isLimitPushed = true;
  return NODE_EFL_ORIGINAL(embryo_parameter_string_push)(program, text);
}

NODE_EFL_INTERPOSE int embryo_program_run(Embryo_Program* program, Embryo_Function function) {
  if (std::exchange(isLimitPushed, false)) {
    void* layout = NODE_EFL_ORIGINAL(embryo_program_data_get)(program);
    unsigned trials = ++thisTurn().trialsByLayout[{layout, function}];
    if (trials >= kMostTrials) turn.resting.emplace(program, function);
  }
  return NODE_EFL_ORIGINAL(embryo_program_run)(program, function);
}

NODE_EFL_INTERPOSE Embryo_Function embryo_program_function_find(Embryo_Program* program,
                                                                const char* name) {
  Embryo_Function found = NODE_EFL_ORIGINAL(embryo_program_function_find)(program, name);
  bool isResting = !turn.resting.empty() && thisTurn().resting.count({program, found});
  return isResting ? kNoFunction : found;
}

}  // namespace node_efl::limit_signals
