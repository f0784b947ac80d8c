// A change of hinting visits every text on a canvas, even one that has ended and waits to be freed.
#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::hinting {
namespace {

// Evas frees an object in the third frame after its end.
constexpr int kFramesToFree = 3, kMostFrames = 30;

bool hasTextEnded = false;

// (handle of a canvas) Gives false if texts keep ending, as the frames lay widgets out.
Napi::Value freeEndedObjects(const Napi::CallbackInfo& info) {
  Eo* canvas = objects::objectAt(indexAt(info, 0));
  int quietFrames = 0, w = 0, h = 0;
  evas_output_size_get(canvas, &w, &h);
  // It skips a frame in which nothing has changed.
  evas_damage_rectangle_add(canvas, 0, 0, w, h);
  for (int frame = 0; frame < kMostFrames && quietFrames < kFramesToFree; frame++) {
    hasTextEnded = false;
    {
      Entry entry;
      evas_norender(canvas);
      evas_damage_rectangle_add(canvas, 0, 0, w, h);
    }
    quietFrames = hasTextEnded ? 0 : quietFrames + 1;
  }
  return Napi::Boolean::New(info.Env(), quietFrames == kFramesToFree);
}

}  // namespace

// A textblock drops its style as it ends.
NODE_EFL_INTERPOSE void evas_object_textblock_style_set(Evas_Object* text,
                                                        const Evas_Textblock_Style* style) {
  if (!style) hasTextEnded = true;
  NODE_EFL_ORIGINAL(evas_object_textblock_style_set)(text, style);
}

NODE_EFL_EXTENSION(Hinting) {
  exports["freeEndedObjects"] = Napi::Function::New<freeEndedObjects>(env);
}

}  // namespace node_efl::hinting
