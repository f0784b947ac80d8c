// Eina halves a curve until two floats are equal, and for some curves they never are. This adds up
// a fixed number of chords instead, each measured by Eina's own estimate.
#include <Eina.h>

#include <algorithm>
#include <cmath>

#include "interpose.h"

NODE_EFL_INTERPOSE double eina_bezier_length_get(const Eina_Bezier* curve) {
  constexpr int kChords = 32;
  double length = 0, x = curve->start.x, y = curve->start.y;
  for (int chord = 1; chord <= kChords; chord++) {
    double nextX, nextY;
    eina_bezier_point_at(curve, 1.0 * chord / kChords, &nextX, &nextY);
    double across = std::abs(nextX - x), down = std::abs(nextY - y);
    length += std::max(across, down) + 0.375 * std::min(across, down);
    x = nextX;
    y = nextY;
  }
  return std::isfinite(length) ? length : 0;
}
