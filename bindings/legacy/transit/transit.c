#include "transit.h"

#include "handle_ends.h"

static void on_end(void* data EINA_UNUSED, Elm_Transit* transit) { node_efl_handle_ended(transit); }

Elm_Transit* node_efl_elm_transit_new(void) {
  Elm_Transit* transit = elm_transit_add();
  elm_transit_del_cb_set(transit, on_end, NULL);
  // C starts with 0, and divides by it.
  elm_transit_duration_set(transit, 0.25);
  return transit;
}

void node_efl_elm_transit_effect_add(Elm_Transit* transit, Elm_Transit_Effect_Cb effect,
                                     void* data) {
  elm_transit_effect_add(transit, effect, data, NULL);
}
