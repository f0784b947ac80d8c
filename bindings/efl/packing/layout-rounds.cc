// Some widgets change their content's size while they measure it, and the content then asks them to
// measure again. Evas lets that go on for 16,000 rounds in every frame.
#include "derive.h"
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::layout_rounds {
namespace {

constexpr char kPass[] = "node-efl.layout-pass", kRounds[] = "node-efl.layout-rounds";
constexpr size_t kMostRounds = 12;

bool hasRoundsLeft(Eo* widget) {
  Evas* canvas = evas_object_evas_get(widget);
  if (!evas_smart_objects_calculating_get(canvas)) return true;
  void* pass = asData(evas_smart_objects_calculate_count_get(canvas));
  bool isSamePass = efl_key_data_get(widget, kPass) == pass;
  size_t rounds = isSamePass ? numberIn(efl_key_data_get(widget, kRounds)) + 1 : 1;
  efl_key_data_set(widget, kPass, pass);
  efl_key_data_set(widget, kRounds, asData(rounds));
  return rounds <= kMostRounds;
}

void calculate(Eo* widget, void*) {
  if (!hasRoundsLeft(widget)) return;
  efl_canvas_group_calculate(efl_super(widget, EFL_OBJECT_OVERRIDE_CLASS));
}

// (widget's handle)
void limitLayoutRounds(const Napi::CallbackInfo& info) {
  Efl_Op_Description override = implementing(efl_canvas_group_calculate, calculate);
  Efl_Object_Ops table = {&override, 1};
  efl_object_override(objects::objectAt(indexAt(info, 0)), &table);
}

}  // namespace

NODE_EFL_EXTENSION(LayoutRounds) {
  exports["limitLayoutRounds"] = Napi::Function::New<limitLayoutRounds>(env);
}

}  // namespace node_efl::layout_rounds
