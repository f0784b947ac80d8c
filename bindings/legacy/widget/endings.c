#define EFL_BETA_API_SUPPORT
#include "endings.h"

#include <Efl_Ui.h>

static Eo* nothing(const Eo* obj EINA_UNUSED, void* data EINA_UNUSED) { return NULL; }

static void leave_manager(void* data EINA_UNUSED, const Efl_Event* event) {
  Eo* manager = efl_ui_focus_object_focus_manager_get(event->object);
  EFL_OPS_DEFINE(ops, EFL_OBJECT_OP_FUNC(efl_ui_focus_object_focus_manager_get, nothing));
  efl_object_override(event->object, &ops);
  efl_event_callback_call(event->object, EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_MANAGER_CHANGED, manager);
}

void node_efl_elm_object_end_without_manager(Evas_Object* obj) {
  efl_event_callback_priority_add(obj, EFL_EVENT_DEL, EFL_CALLBACK_PRIORITY_BEFORE, leave_manager,
                                  NULL);
}

static void drop_model(void* data EINA_UNUSED, const Efl_Event* event) {
  EFL_OPS_DEFINE(ops, EFL_OBJECT_OP_FUNC(efl_ui_view_model_get, nothing));
  efl_object_override(event->object, &ops);
}

void node_efl_elm_object_end_without_model(Evas_Object* obj) {
  efl_event_callback_priority_add(obj, EFL_EVENT_INVALIDATE, INT16_MAX, drop_model, NULL);
}
