#include "support.h"

#include "desktop_color_picker.eo.h"

typedef struct {
  Eo* obj;
  Eo* selector;
  Desktop_Color value;
  bool assigning;
  Desktop_Task announce;
} Desktop_Color_Picker_Data;

static void announce(void* data) {
  Desktop_Color_Picker_Data* self = data;
  if (!self->selector) return;
  int r, g, b, a;
  elm_colorselector_color_get(self->selector, &r, &g, &b, &a);
  Desktop_Color color = {r, g, b, a};
  if (!memcmp(&color, &self->value, sizeof color)) return;
  self->value = color;
  efl_event_callback_call(self->obj, DESKTOP_COLOR_PICKER_EVENT_CHANGED, &color);
}

static void on_changed(void* data, Eo* selector EINA_UNUSED, void* info EINA_UNUSED) {
  Desktop_Color_Picker_Data* self = data;
  if (!self->assigning) desktop_task_schedule(&self->announce);
}

static void _desktop_color_picker_value_set(Eo* obj EINA_UNUSED, Desktop_Color_Picker_Data* self,
                                            Desktop_Color color) {
  self->value = color;
  if (!self->selector) return;
  self->assigning = true;
  elm_colorselector_color_set(self->selector, color.r, color.g, color.b, color.a);
  self->assigning = false;
}

static Desktop_Color _desktop_color_picker_value_get(const Eo* obj EINA_UNUSED,
                                                     Desktop_Color_Picker_Data* self) {
  return self->value;
}

static Eo* _desktop_color_picker_efl_object_constructor(Eo* obj, Desktop_Color_Picker_Data* self) {
  obj = efl_constructor(efl_super(obj, DESKTOP_COLOR_PICKER_CLASS));
  if (!obj) return NULL;
  self->obj = obj;
  self->announce = (Desktop_Task){.run = announce, .data = self};
  efl_wref_add(elm_colorselector_add(obj), &self->selector);
  evas_object_smart_callback_add(self->selector, "changed", on_changed, self);
  desktop_host(obj, self->selector);
  _desktop_color_picker_value_set(obj, self, (Desktop_Color){255, 255, 255, 255});
  return obj;
}

static void _desktop_color_picker_efl_object_invalidate(Eo* obj, Desktop_Color_Picker_Data* self) {
  desktop_task_end(&self->announce);
  efl_invalidate(efl_super(obj, DESKTOP_COLOR_PICKER_CLASS));
}

static void _desktop_color_picker_efl_object_destructor(Eo* obj, Desktop_Color_Picker_Data* self) {
  desktop_unwatch(&self->selector);
  efl_destructor(efl_super(obj, DESKTOP_COLOR_PICKER_CLASS));
}

#include "desktop_color_picker.eo.c"
