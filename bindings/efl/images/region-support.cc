// Evas asks the loader of an image's pixels whether it can load a region, and pixels that a program
// has set have no loader. A new image of the same file always has one.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::region_support {
namespace {

// (image's handle)
Napi::Value canLoadRegion(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* image = objects::objectAt(indexAt(info, 0));
  const Eina_File* file = efl_file_mmap_get(image);
  if (!file) return Napi::Boolean::New(info.Env(), false);
  Evas_Object* fresh = evas_object_image_add(evas_object_evas_get(image));
  evas_object_image_mmap_set(fresh, file, efl_file_key_get(image));
  bool isSupported = evas_object_image_region_support_get(fresh);
  evas_object_del(fresh);
  return Napi::Boolean::New(info.Env(), isSupported);
}

}  // namespace

NODE_EFL_EXTENSION(RegionSupport) {
  exports["canLoadRegion"] = Napi::Function::New<canLoadRegion>(env);
}

}  // namespace node_efl::region_support
