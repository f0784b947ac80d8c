#define EFL_BETA_API_SUPPORT
#include "defaults.h"

#include <Elementary.h>

void node_efl_elm_object_markup_set(Evas_Object* obj, const char* markup) {
  elm_object_text_set(obj, markup);
}

const char* node_efl_elm_object_markup_get(const Evas_Object* obj) {
  return elm_object_text_get(obj);
}

void node_efl_elm_object_content_set(Evas_Object* obj, Evas_Object* content) {
  elm_object_content_set(obj, content);
}

Evas_Object* node_efl_elm_object_content_get(const Evas_Object* obj) {
  return elm_object_content_get(obj);
}

Evas_Object* node_efl_elm_object_content_unset(Evas_Object* obj) {
  return elm_object_content_unset(obj);
}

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

void node_efl_elm_object_window_focus_note(Evas_Object* obj) {
  static const char kNoted[] = "node_efl_focus_noted";
  Evas* canvas = evas_object_evas_get(obj);
  if (efl_key_data_get(canvas, kNoted)) return;
  efl_key_data_set(canvas, kNoted, kNoted);
  Ecore_Evas* window = ecore_evas_ecore_evas_get(canvas);
  if (!eina_streq(ecore_evas_engine_name_get(window), "buffer")) return;
  ecore_evas_focus_set(window, EINA_FALSE);
  ecore_evas_focus_set(window, EINA_TRUE);
}

static Evas_Object* no_content(void* data EINA_UNUSED, Evas_Object* obj EINA_UNUSED,
                               Evas_Object* tooltip EINA_UNUSED) {
  return NULL;
}

void node_efl_elm_object_tooltip_prepare(Evas_Object* obj) {
  if (evas_object_data_get(obj, "_elm_tooltip")) return;
  elm_object_tooltip_content_cb_set(obj, no_content, NULL, NULL);
}
