// Ector reads a gradient's first stop even if it has none. Such a gradient is drawn transparent.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

NODE_EFL_INTERPOSE void efl_gfx_gradient_stop_set(Eo* object, const Efl_Gfx_Gradient_Stop* stops,
                                                  unsigned count) {
  static constexpr Efl_Gfx_Gradient_Stop kClear{};
  bool isEmptyRenderer = count == 0 && !efl_isa(object, EFL_CANVAS_VG_NODE_CLASS);
  auto* set = NODE_EFL_ORIGINAL(efl_gfx_gradient_stop_set);
  isEmptyRenderer ? set(object, &kClear, 1) : set(object, stops, count);
}
