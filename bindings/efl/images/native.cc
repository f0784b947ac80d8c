// Copies pixels between an image and a typed array. Neither ever points into the other: JavaScript
// can free an ArrayBuffer's memory by transferring it, while EFL draws at a later time.
#include <cstring>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Evas.h>

namespace node_efl::images {
namespace {

struct Mapping {
  Mapping(Eo* image, Efl_Gfx_Buffer_Access_Mode mode, Eina_Rect region, Efl_Gfx_Colorspace space)
      : image(image), slice(efl_gfx_buffer_map(image, mode, &region, space, 0, &stride)) {}
  ~Mapping() {
    if (slice.mem) efl_gfx_buffer_unmap(image, slice);
  }
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;

  Eo* image;
  int stride = 0;
  Eina_Rw_Slice slice;
};

// Gives the image its own copy of pixels that it shares with other images of the same file.
// A copy-on-write map should do that, but reads past the pixels and drops what is written.
bool takeSoleOwnership(Eo* image) {
  void* data = evas_object_image_data_get(image, EINA_TRUE);
  if (data) evas_object_image_data_set(image, data);
  return data;
}

// (handle, whether to write to the image, x, y, w, h, colorspace, array, bytes in a row, stride)
Napi::Value copyPixels(const Napi::CallbackInfo& info) {
  Entry entry;
  auto outcome = [&](bool copied) { return Napi::Boolean::New(info.Env(), copied); };
  Eo* image = objects::objectAt(indexAt(info, 0));
  bool writing = info[1].As<Napi::Boolean>();
  if (!image || (writing && !takeSoleOwnership(image))) return outcome(false);

  Eina_Rect region;
  region.rect = {intAt(info, 2), intAt(info, 3), intAt(info, 4), intAt(info, 5)};
  Mapping map(image, writing ? EFL_GFX_BUFFER_ACCESS_MODE_WRITE : EFL_GFX_BUFFER_ACCESS_MODE_READ,
              region, static_cast<Efl_Gfx_Colorspace>(intAt(info, 6)));

  auto array = info[7].As<Napi::Uint8Array>();
  size_t rows = indexAt(info, 5), rowBytes = indexAt(info, 8), stride = indexAt(info, 9);
  size_t mapStride = static_cast<size_t>(map.stride);
  auto holds = [&](size_t length, size_t step) { return length >= (rows - 1) * step + rowBytes; };
  if (!holds(map.slice.len, mapStride) || !holds(array.ByteLength(), stride)) return outcome(false);
  for (size_t row = 0; row < rows; row++) {
    uint8_t* ours = array.Data() + row * stride;
    uint8_t* theirs = map.slice.bytes + row * mapStride;
    std::memcpy(writing ? theirs : ours, writing ? ours : theirs, rowBytes);
  }
  return outcome(true);
}

}  // namespace

NODE_EFL_EXTENSION(Pixels) { exports["copyPixels"] = Napi::Function::New<copyPixels>(env); }

}  // namespace node_efl::images
