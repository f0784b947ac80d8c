#define EFL_BETA_API_SUPPORT
#include "defaults.h"

#include <Elementary.h>

void node_efl_evas_object_expand_and_fill(Evas_Object* obj) {
  evas_object_size_hint_weight_set(obj, EVAS_HINT_EXPAND, EVAS_HINT_EXPAND);
  evas_object_size_hint_align_set(obj, EVAS_HINT_FILL, EVAS_HINT_FILL);
}

static void fill_from_align(const Eo* obj, void* data EINA_UNUSED, Eina_Bool* x, Eina_Bool* y) {
  double align_x, align_y;
  efl_gfx_hint_align_get(obj, &align_x, &align_y);
  if (x) *x = align_x < 0;
  if (y) *y = align_y < 0;
}

void node_efl_evas_object_fill_from_align(Evas_Object* obj) {
  EFL_OPS_DEFINE(ops, EFL_OBJECT_OP_FUNC(efl_gfx_hint_fill_get, fill_from_align));
  efl_object_override(obj, &ops);
}

static const char kContainer[] = "node_efl_legacy_container";

static void align_from_fill(const Eo* obj, void* data EINA_UNUSED, double* x, double* y) {
  efl_gfx_hint_align_get(efl_super(obj, EFL_OBJECT_OVERRIDE_CLASS), x, y);
  // A widget keeps its children in an object of its own.
  Eo* container = efl_key_wref_get(obj, kContainer);
  Eo* holder = evas_object_smart_parent_get(obj);
  if (!container || !holder) return;
  if (holder != container && evas_object_smart_parent_get(holder) != container) return;
  Eina_Bool fills_x, fills_y;
  efl_gfx_hint_fill_get(obj, &fills_x, &fills_y);
  if (x && fills_x) *x = EVAS_HINT_FILL;
  if (y && fills_y) *y = EVAS_HINT_FILL;
}

void node_efl_evas_object_child_align_from_fill(Evas_Object* obj, Evas_Object* child) {
  EFL_OPS_DEFINE(ops, EFL_OBJECT_OP_FUNC(efl_gfx_hint_align_get, align_from_fill));
  if (!efl_key_data_get(child, "node_efl_align_from_fill")) efl_object_override(child, &ops);
  efl_key_data_set(child, "node_efl_align_from_fill", kContainer);
  efl_key_wref_set(child, kContainer, obj);
}
