// Evas draws only the bounds of a drawing, and works them out as if its viewbox were stretched. So
// a drawing with a viewbox claims to fill that. viewbox.ts does the scaling.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

NODE_EFL_INTERPOSE void efl_gfx_path_bounds_get(const Eo* node, Eina_Rect* bounds) {
  NODE_EFL_ORIGINAL(efl_gfx_path_bounds_get)(node, bounds);
  Eo* owner = efl_parent_get(node);
  if (!bounds || !owner || !efl_isa(owner, EFL_CANVAS_VG_OBJECT_CLASS)) return;
  Eina_Rect viewbox = efl_canvas_vg_object_viewbox_get(owner);
  if (viewbox.w > 0 && viewbox.h > 0) *bounds = viewbox;
}
