#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

namespace node_efl::session {
namespace {

// (window's handle, id) sets its WM_CLASS or app_id. With null, Elementary's own counts again.
void nameWindow(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* window = objects::objectAt(indexAt(info, 0));
  if (!window) return;
  std::string id = info[1].IsNull() ? elm_app_name_get() : textAt(info, 1);
  Ecore_Evas* surface = ecore_evas_ecore_evas_get(evas_object_evas_get(window));
  ecore_evas_name_class_set(surface, id.c_str(), id.c_str());
}

}  // namespace

NODE_EFL_EXTENSION(AppId) { exports["nameWindow"] = Napi::Function::New<nameWindow>(env); }

}  // namespace node_efl::session
