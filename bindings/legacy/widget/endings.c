#define EFL_BETA_API_SUPPORT
#include "endings.h"

#include <Efl_Ui.h>
#include <Elementary.h>

static Eo* nothing(const Eo* obj EINA_UNUSED, void* data EINA_UNUSED) { return NULL; }

static void at_end(Evas_Object* obj, Efl_Event_Cb callback) {
  efl_event_callback_priority_add(obj, EFL_EVENT_INVALIDATE, INT16_MAX, callback, NULL);
}

static void drop_model(void* data EINA_UNUSED, const Efl_Event* event) {
  EFL_OPS_DEFINE(ops, EFL_OBJECT_OP_FUNC(efl_ui_view_model_get, nothing));
  efl_object_override(event->object, &ops);
}

static void drop_items(void* data EINA_UNUSED, const Efl_Event* event) {
  Eina_List* items = eina_list_clone(elm_multibuttonentry_items_get(event->object));
  Eo* item;
  EINA_LIST_FREE(items, item) efl_del(item);
}

void node_efl_elm_object_end_without_model(Evas_Object* obj) { at_end(obj, drop_model); }
void node_efl_elm_object_end_without_items(Evas_Object* obj) { at_end(obj, drop_items); }
