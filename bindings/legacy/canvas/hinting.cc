// A change of hinting visits every text on a canvas, even one that has ended and waits to be freed.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::hinting {
namespace {

// (handle of a canvas) Evas frees an object in the third frame after its end.
void freeEndedObjects(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* canvas = objects::objectAt(indexAt(info, 0));
  int w = 0, h = 0;
  evas_output_size_get(canvas, &w, &h);
  // It skips a frame in which nothing has changed.
  for (int frame = 0; frame < 3; frame++) {
    evas_damage_rectangle_add(canvas, 0, 0, w, h);
    evas_norender(canvas);
  }
  evas_damage_rectangle_add(canvas, 0, 0, w, h);
}

}  // namespace

NODE_EFL_EXTENSION(Hinting) {
  exports["freeEndedObjects"] = Napi::Function::New<freeEndedObjects>(env);
}

}  // namespace node_efl::hinting
