// Keeps Evas from drawing outside an image that clips an object. Where a mapping has made their
// places disagree, it works out a negative width, and writes past its buffers.
#include <cstddef>
#include <cstring>
#include <utility>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Evas.h>

// Evas exports these. No installed header declares them.
extern "C" {
void* evas_common_image_cache_get();
void* evas_cache_image_copied_data(void* cache, unsigned w, unsigned h, void* pixels, int alpha,
                                   Evas_Colorspace);
void evas_cache_image_drop(void* image);
void evas_common_draw_context_set_clip(void* context, int x, int y, int w, int h);
}

namespace node_efl::mask_bounds {
namespace {

// A part of Evas's private drawing context.
struct Clip {
  const char* mask;
  Eina_Rectangle area;
  int maskX, maskY;
};

// Where a field lies depends on how Evas was built, so each is found by its value. 0 if it is not.
constexpr size_t kSearched = 320;

template <class Field>
size_t offsetOf(const Field& value, const void* record) {
  const void* found = memmem(record, kSearched, &value, sizeof value);
  return found ? static_cast<const char*>(found) - static_cast<const char*>(record) : 0;
}

Clip* clipOf(void* context) {
  static const size_t offset = [] {
    alignas(Clip) char sample[2 * kSearched] = {};
    NODE_EFL_ORIGINAL(evas_common_draw_context_set_clip)(sample, 1, 2, 3, 4);
    return offsetOf(Eina_Rectangle{1, 2, 3, 4}, sample);
  }();
  return offset
             ? reinterpret_cast<Clip*>(static_cast<char*>(context) + offset - offsetof(Clip, area))
             : nullptr;
}

// Null for a mask of the OpenGL engine, which is another kind of record.
const Eina_Size2D* sizeOf(const char* mask) {
  void* cache = evas_common_image_cache_get();
  static const auto offsets = [cache] {
    void* sample =
        evas_cache_image_copied_data(cache, 37, 23, nullptr, 1, EVAS_COLORSPACE_ARGB8888);
    const std::pair found{offsetOf(cache, sample), offsetOf(Eina_Size2D{37, 23}, sample)};
    evas_cache_image_drop(sample);
    return found;
  }();
  const auto [cacheAt, sizeAt] = offsets;
  const bool isInMemory = cacheAt && sizeAt && memcmp(mask + cacheAt, &cache, sizeof cache) == 0;
  return isInMemory ? reinterpret_cast<const Eina_Size2D*>(mask + sizeAt) : nullptr;
}

}  // namespace

NODE_EFL_INTERPOSE void evas_common_draw_context_set_clip(void* context, int x, int y, int w,
                                                          int h) {
  NODE_EFL_ORIGINAL(evas_common_draw_context_set_clip)(context, x, y, w, h);
  Clip* clip = clipOf(context);
  const Eina_Size2D* size = clip && clip->mask ? sizeOf(clip->mask) : nullptr;
  if (!size) return;
  const Eina_Rectangle mask{clip->maskX, clip->maskY, size->w, size->h};
  if (!eina_rectangle_intersection(&clip->area, &mask)) clip->area.w = clip->area.h = 0;
}

}  // namespace node_efl::mask_bounds
