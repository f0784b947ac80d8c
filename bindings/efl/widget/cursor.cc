// A cursor from the theme has a rectangle for its hot spot, which Elementary leaves on the canvas
// when the cursor is replaced or unset.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

namespace node_efl::cursor {
namespace {

// How Elementary's private Elm_Cursor starts.
struct Cursor {
  Eo* picture;
  Eo* hotSpot;
};

}  // namespace

NODE_EFL_INTERPOSE void elm_object_cursor_unset(Evas_Object* object) {
  auto* cursor = static_cast<Cursor*>(evas_object_data_get(object, "_elm_cursor"));
  Eo* hotSpot = cursor && cursor->picture ? cursor->hotSpot : nullptr;
  if (hotSpot) efl_wref_add(hotSpot, &hotSpot);
  NODE_EFL_ORIGINAL(elm_object_cursor_unset)(object);
  if (!hotSpot) return;
  Eo* left = hotSpot;
  efl_wref_del(left, &hotSpot);
  evas_object_del(left);
}

}  // namespace node_efl::cursor
