// Keeps Evas from drawing outside an image that clips an object. Where a mapping has made their
// places disagree, it works out a negative width, and writes past its buffers.
#include <cstddef>

#include "evas-records.h"
#include "interpose.h"

// Evas exports it. No installed header declares it.
extern "C" void evas_common_draw_context_set_clip(void* context, int x, int y, int w, int h);

namespace node_efl::mask_bounds {
namespace {

using namespace evas_records;

// A part of Evas's private drawing context.
struct Clip {
  const char* mask;
  Eina_Rectangle area;
  int maskX, maskY;
};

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
