// What the widgets that are written in TypeScript need of C.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::composites {
namespace {

// (object's handle) keeps the widget that takes it as a member from clipping, tinting and showing
// it.
void shieldFromWidget(const Napi::CallbackInfo& info) {
  Eo* object = objects::objectAt(indexAt(info, 0));
  evas_object_data_set(object, "_elm_leaveme", object);
}

}  // namespace

NODE_EFL_EXTENSION(Composites) {
  exports["shieldFromWidget"] = Napi::Function::New<shieldFromWidget>(env);
}

}  // namespace node_efl::composites
