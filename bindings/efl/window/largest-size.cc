// A window grows to the least size of its content. EFL multiplies that width and height in 32 bits,
// and does not expect the allocation to fail, so the window stops at the size that a program may
// set.
#include <algorithm>
#include <utility>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore_Evas.h>

namespace node_efl::largest_size {

constexpr int kMostPixels = 1 << 26, kLongestSide = (1 << 15) - 1;

constexpr int kManyPixels = 1 << 23;

// A content can follow its window's size, and then has it grow in each round of a layout. A new
// buffer is made each time, so a large window grows once in a layout.
static bool hasGrown(Ecore_Evas* window) {
  static std::pair<Evas*, int> last;
  Evas* canvas = ecore_evas_get(window);
  if (!evas_smart_objects_calculating_get(canvas)) return false;
  std::pair now{canvas, evas_smart_objects_calculate_count_get(canvas)};
  return std::exchange(last, now) == now;
}

NODE_EFL_INTERPOSE void ecore_evas_resize(Ecore_Evas* window, int w, int h) {
  w = std::min(w, kLongestSide);
  h = std::min({h, kLongestSide, kMostPixels / std::max(w, 1)});
  if (window && w > 0 && h > kManyPixels / w && hasGrown(window)) return;
  NODE_EFL_ORIGINAL(ecore_evas_resize)(window, w, h);
}

}  // namespace node_efl::largest_size
