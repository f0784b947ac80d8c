// Evas's smooth scaler leaves its tables unfilled for a source with a side of more than 32,767
// pixels, and then reads through them. The plain scaler draws such a source instead.
#include <algorithm>
#include <climits>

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

// Evas's private record. Places in the source are in 256ths of a pixel.
struct MapPoint {
  int place[6];
  int u, v;
  int rest[5];
};

// A map's places in such a source overflow, and there is no other way to draw one.
NODE_EFL_INTERPOSE void evas_common_map_rgba(void* from, void* to, void* context, int count,
                                             MapPoint* points, int smooth, int level) {
  auto isFar = [](const MapPoint& point) {
    return std::max(point.u, point.v) / 256 > kLongestSide;
  };
  if (std::any_of(points, points + std::min(count, 4), isFar)) return;
  NODE_EFL_ORIGINAL(evas_common_map_rgba)(from, to, context, count, points, smooth, level);
}
