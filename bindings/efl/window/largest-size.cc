// A window grows to the least size of its content. EFL multiplies that width and height in 32 bits,
// and does not expect the allocation to fail, so the window stops at the size that a program may
// set.
#include <algorithm>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore_Evas.h>

namespace node_efl::largest_size {

constexpr int kMostPixels = 1 << 26, kLongestSide = (1 << 15) - 1;

NODE_EFL_INTERPOSE void ecore_evas_resize(Ecore_Evas* window, int w, int h) {
  w = std::min(w, kLongestSide);
  h = std::min({h, kLongestSide, kMostPixels / std::max(w, 1)});
  NODE_EFL_ORIGINAL(ecore_evas_resize)(window, w, h);
}

}  // namespace node_efl::largest_size
