// A static table walks its list of children while it moves them, so their listeners wait.
#include "events.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

NODE_EFL_INTERPOSE void efl_pack_layout_update(Eo* container) {
  auto* original = NODE_EFL_ORIGINAL(efl_pack_layout_update);
  if (!efl_isa(container, EFL_UI_TABLE_STATIC_CLASS)) return original(container);
  node_efl::events::Holding holding;
  original(container);
}
