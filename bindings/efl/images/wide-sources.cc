// Evas's smooth scaler leaves its tables unfilled for a source with a side of more than 32,767
// pixels, and then reads through them. The plain scaler draws such a source instead.
#include <algorithm>
#include <climits>

#include "evas-records.h"
#include "interpose.h"

constexpr int kLongestSide = 32767;

// Evas exports both scalers. No installed header declares them.
extern "C" bool evas_common_scale_rgba_in_to_out_clip_sample(void*, void*, void*, int, int, int,
                                                             int, int, int, int, int);

NODE_EFL_INTERPOSE bool evas_common_scale_rgba_in_to_out_clip_smooth(void* from, void* to,
                                                                     void* context, int fromX,
                                                                     int fromY, int fromW,
                                                                     int fromH, int toX, int toY,
                                                                     int toW, int toH) {
  bool isWide = std::max(fromW, fromH) > kLongestSide && (fromW != toW || fromH != toH);
  // The plain one multiplies the two lengths in 32 bits.
  if (isWide && std::max(1.0 * fromW * toW, 1.0 * fromH * toH) > INT_MAX) return false;
  auto* scale = isWide ? evas_common_scale_rgba_in_to_out_clip_sample
                       : NODE_EFL_ORIGINAL(evas_common_scale_rgba_in_to_out_clip_smooth);
  return scale(from, to, context, fromX, fromY, fromW, fromH, toX, toY, toW, toH);
}

// A map's places in such a source overflow, and there is no other way to draw one.
NODE_EFL_INTERPOSE void evas_common_map_rgba(const char* from, void* to, void* context, int count,
                                             void* points, int smooth, int level) {
  const Eina_Size2D* size = node_efl::evas_records::sizeOf(from);
  if (size && std::max(size->w, size->h) > kLongestSide) return;
  NODE_EFL_ORIGINAL(evas_common_map_rgba)(from, to, context, count, points, smooth, level);
}
