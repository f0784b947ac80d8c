// Some widgets change their content's size while they measure it, and the content then asks them to
// measure again. Evas lets that go on for 16,000 rounds in every frame. Here a widget keeps the
// layout that it has after far fewer. A container also walks its children while it moves them, so
// their listeners wait until it has finished.
#include <unordered_map>
#include <utility>

#include "events.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::layout_rounds {
namespace {

// A container is laid out again for each level of its descendants that changes.
constexpr unsigned kMostRounds = 100;

struct Pass {
  Evas* canvas;
  int number;
  std::unordered_map<const Eo*, unsigned> rounds;
};

auto& pass = *new Pass{};
bool isCalculating = false;

bool hasRoundsLeft(Eo* group) {
  Evas* canvas = evas_object_evas_get(group);
  if (!canvas || !evas_smart_objects_calculating_get(canvas)) return true;
  int number = evas_smart_objects_calculate_count_get(canvas);
  if (canvas != pass.canvas || number != pass.number) pass = {canvas, number, {}};
  return ++pass.rounds[group] <= kMostRounds;
}

}  // namespace

NODE_EFL_INTERPOSE void efl_canvas_group_calculate(Eo* group) {
  // What a widget measures as a part of its own layout is no new round.
  if (!isCalculating && !hasRoundsLeft(group)) return;
  events::Holding holding;
  bool outer = std::exchange(isCalculating, true);
  NODE_EFL_ORIGINAL(efl_canvas_group_calculate)(group);
  isCalculating = outer;
}

// A widget that wants a region shown has the whole canvas laid out, even from inside a layout.
// Those rounds count too, or they would nest until the stack is used up.
NODE_EFL_INTERPOSE void evas_smart_objects_calculate(Evas* canvas) {
  bool outer = std::exchange(isCalculating, false);
  NODE_EFL_ORIGINAL(evas_smart_objects_calculate)(canvas);
  isCalculating = outer;
}

}  // namespace node_efl::layout_rounds
