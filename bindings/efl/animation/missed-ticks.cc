// Where a timer gives the ticks, it makes up for all that a slow frame has missed, at once.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

NODE_EFL_INTERPOSE void ecore_animator_custom_tick() {
  if (!ecore_main_loop_animator_ticked_get()) NODE_EFL_ORIGINAL(ecore_animator_custom_tick)();
}
