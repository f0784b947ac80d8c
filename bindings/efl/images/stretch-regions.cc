// An image reads each stretch region itself from an iterator, where all else reads a pointer. A
// region crosses here as its offset and its length.
#include <cstring>
#include <vector>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl.h>

namespace node_efl::stretch_regions {
namespace {

using Region = Efl_Gfx_Image_Stretch_Region;

struct Regions : Eina_Iterator {
  std::vector<Region> all;
  size_t done = 0;
};

Eina_Iterator* iterate(Napi::Value given) {
  if (given.IsNull()) return nullptr;
  auto numbers = given.As<Napi::Uint32Array>();
  auto* regions = new Regions{};
  for (size_t i = 0; i < numbers.ElementLength(); i += 2) {
    regions->all.push_back({numbers[i], numbers[i + 1]});
  }
  regions->version = EINA_ITERATOR_VERSION;
  regions->next = [](Eina_Iterator* iterator, void** into) -> Eina_Bool {
    auto& regions = *static_cast<Regions*>(iterator);
    if (regions.done == regions.all.size()) return false;
    memcpy(into, &regions.all[regions.done++], sizeof(Region));
    return true;
  };
  regions->free = [](Eina_Iterator* iterator) { delete static_cast<Regions*>(iterator); };
  EINA_MAGIC_SET(regions, EINA_MAGIC_ITERATOR);
  return regions;
}

Napi::Array drain(Napi::Env env, Eina_Iterator* regions) {
  auto list = Napi::Array::New(env);
  for (Region* region; regions && eina_iterator_next(regions, reinterpret_cast<void**>(&region));) {
    auto fields = Napi::Object::New(env);
    fields["offset"] = region->offset;
    fields["length"] = region->length;
    list[list.Length()] = fields;
  }
  eina_iterator_free(regions);
  return list;
}

// (image's handle, horizontal or null, vertical or null) gives an Eina_Error.
Napi::Value set(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* image = objects::objectAt(indexAt(info, 0));
  Eina_Error error = efl_gfx_image_stretch_region_set(image, iterate(info[1]), iterate(info[2]));
  return Napi::Number::New(info.Env(), error);
}

// (image's handle) gives the horizontal and the vertical regions.
Napi::Value get(const Napi::CallbackInfo& info) {
  Entry entry;
  Eina_Iterator *horizontal = nullptr, *vertical = nullptr;
  efl_gfx_image_stretch_region_get(objects::objectAt(indexAt(info, 0)), &horizontal, &vertical);
  auto both = Napi::Array::New(info.Env());
  both[0u] = drain(info.Env(), horizontal);
  both[1u] = drain(info.Env(), vertical);
  return both;
}

}  // namespace

NODE_EFL_EXTENSION(StretchRegions) {
  exports["setStretchRegions"] = Napi::Function::New<set>(env);
  exports["getStretchRegions"] = Napi::Function::New<get>(env);
}

}  // namespace node_efl::stretch_regions
