#define EFL_BETA_API_SUPPORT
#include "endings.h"

#include <Efl_Ui.h>
#include <Elementary.h>

static Eo* nothing(const Eo* obj EINA_UNUSED, void* data EINA_UNUSED) { return NULL; }

static void at_end(Evas_Object* obj, Efl_Event_Cb callback) {
  efl_event_callback_priority_add(obj, EFL_EVENT_INVALIDATE, INT16_MAX, callback, NULL);
}

// Overriding the function a second time, to restore it, would leak Eo's copy of the first.
static const Eo* leaving;

static Eo* manager_unless_leaving(const Eo* obj, void* data EINA_UNUSED) {
  if (obj == leaving) return NULL;
  return efl_ui_focus_object_focus_manager_get(efl_super(obj, EFL_OBJECT_OVERRIDE_CLASS));
}

static void leave_manager(void* data EINA_UNUSED, const Efl_Event* event) {
  Eo* manager = efl_ui_focus_object_focus_manager_get(event->object);
  EFL_OPS_DEFINE(hide,
                 EFL_OBJECT_OP_FUNC(efl_ui_focus_object_focus_manager_get, manager_unless_leaving));
  efl_object_override(event->object, &hide);
  const Eo* outer = leaving;
  leaving = event->object;
  // Frozen events would not reach the callback that leaves.
  int frozen = efl_event_global_freeze_count_get();
  for (int i = 0; i < frozen; i++) efl_event_global_thaw();
  for (int i = efl_event_freeze_count_get(event->object); i > 0; i--) efl_event_thaw(event->object);
  efl_event_callback_call(event->object, EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_MANAGER_CHANGED, manager);
  for (int i = 0; i < frozen; i++) efl_event_global_freeze();
  leaving = outer;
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

void node_efl_elm_object_end_without_manager(Evas_Object* obj) { at_end(obj, leave_manager); }
void node_efl_elm_object_end_without_model(Evas_Object* obj) { at_end(obj, drop_model); }
void node_efl_elm_object_end_without_items(Evas_Object* obj) { at_end(obj, drop_items); }
