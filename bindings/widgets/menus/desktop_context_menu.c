#include "menu_popup.h"

#include "desktop_context_menu.eo.h"

typedef struct {
  Desktop_Menu_Popup popup;
  bool automatic;
  bool opening;
} Desktop_Context_Menu_Data;

static void open_at(Desktop_Context_Menu_Data* self, Eina_Position2D position, bool by_key) {
  if (self->opening) return;
  DESKTOP_WATCH(menu, self->popup.owner);
  self->opening = true;
  efl_event_callback_call(menu, DESKTOP_CONTEXT_MENU_EVENT_OPENING, NULL);
  if (!desktop_alive(menu)) return;
  self->opening = false;
  if (!desktop_has_commands(menu)) return;
  desktop_menu_popup_open(&self->popup, menu, position);
  if (by_key && desktop_alive(menu)) desktop_menu_popup_highlight_first(&self->popup);
}

static int depth_of(const Eo* widget) {
  int depth = 0;
  for (; widget; widget = efl_ui_widget_parent_get(widget)) depth++;
  return depth;
}

static void open_requested(void* data);

// Input reaches nested widgets in no useful order. So the innermost menu is noted, and opens when
// all have had the event: a list has selected the clicked row by then.
static struct {
  Eo* menu;
  Eina_Position2D position;
  bool by_key;
  Desktop_Task open;
} requested = {.open = {.run = open_requested}};

static void open_requested(void* data EINA_UNUSED) {
  Eo* menu = requested.menu;
  desktop_unwatch(&requested.menu);
  if (!desktop_alive(menu)) return;
  open_at(efl_data_scope_get(menu, DESKTOP_CONTEXT_MENU_CLASS), requested.position,
          requested.by_key);
}

static void request(Desktop_Context_Menu_Data* self, Eo* widget, Eina_Position2D position,
                    bool by_key) {
  if (!self->automatic || efl_ui_widget_disabled_get(widget)) return;
  if (desktop_behind_popup(widget) || desktop_menu_is_open_in(desktop_window_of(widget))) return;
  if (requested.menu && depth_of(efl_parent_get(requested.menu)) >= depth_of(widget)) return;
  desktop_unwatch(&requested.menu);
  efl_wref_add(self->popup.owner, &requested.menu);
  requested.position = position;
  requested.by_key = by_key;
  desktop_task_schedule(&requested.open);
}

static void on_pointer_down(void* self, const Efl_Event* event) {
  if (efl_input_pointer_button_get(event->info) != DESKTOP_RIGHT_BUTTON) return;
  // Just beside the pointer, so that no item starts out highlighted.
  Eina_Position2D pointer = efl_input_pointer_position_get(event->info);
  request(self, event->object, EINA_POSITION2D(pointer.x + 1, pointer.y + 1), false);
}

static void on_key(void* self, const Efl_Event* event) {
  const char* key = efl_input_key_name_get(event->info);
  bool asked = eina_streq(key, "Menu") ||
               (eina_streq(key, "F10") && desktop_modifiers_of(event->info) == DESKTOP_SHIFT);
  if (!asked) return;
  Eina_Rect area = efl_gfx_entity_geometry_get(event->object);
  if (efl_isa(event->object, EFL_UI_WIN_CLASS)) area.pos = EINA_POSITION2D(0, 0);
  request(self, event->object, EINA_POSITION2D(area.x + area.w / 3, area.y + area.h / 3), true);
}

EFL_CALLBACKS_ARRAY_DEFINE(triggers, {EFL_EVENT_POINTER_DOWN, on_pointer_down},
                           {EFL_EVENT_KEY_DOWN, on_key});

static void closed(Eo* menu) {
  efl_event_callback_call(menu, DESKTOP_CONTEXT_MENU_EVENT_CLOSED, NULL);
}

static Eo* _desktop_context_menu_efl_object_constructor(Eo* obj, Desktop_Context_Menu_Data* self) {
  self->automatic = true;
  self->popup = (Desktop_Menu_Popup){.owner = obj, .closed = closed};
  desktop_menu_popup_init(&self->popup);
  return efl_constructor(efl_super(obj, DESKTOP_CONTEXT_MENU_CLASS));
}

static void _desktop_context_menu_efl_object_parent_set(Eo* obj, Desktop_Context_Menu_Data* self,
                                                        Eo* parent) {
  Eo* former = efl_parent_get(obj);
  if (former && efl_isa(former, EFL_UI_WIDGET_CLASS)) {
    efl_event_callback_array_del(former, triggers(), self);
  }
  if (parent && efl_isa(parent, EFL_UI_WIDGET_CLASS)) {
    efl_event_callback_array_add(parent, triggers(), self);
  }
  efl_parent_set(efl_super(obj, DESKTOP_CONTEXT_MENU_CLASS), parent);
}

static void _desktop_context_menu_efl_object_invalidate(Eo* obj, Desktop_Context_Menu_Data* self) {
  self->automatic = false;
  desktop_menu_popup_end(&self->popup);
  efl_invalidate(efl_super(obj, DESKTOP_CONTEXT_MENU_CLASS));
}

static void _desktop_context_menu_automatic_set(Eo* obj EINA_UNUSED,
                                                Desktop_Context_Menu_Data* self,
                                                Eina_Bool automatic) {
  self->automatic = automatic;
}

static Eina_Bool _desktop_context_menu_automatic_get(const Eo* obj EINA_UNUSED,
                                                     Desktop_Context_Menu_Data* self) {
  return self->automatic;
}

static Eina_Bool _desktop_context_menu_is_open_get(const Eo* obj EINA_UNUSED,
                                                   Desktop_Context_Menu_Data* self) {
  return self->popup.menu != NULL;
}

static void _desktop_context_menu_open(Eo* obj, Desktop_Context_Menu_Data* self,
                                       const Eina_Position2D* position) {
  Eo* window = desktop_window_of(obj);
  if (!desktop_alive(window) || !desktop_alive(obj)) return;
  Eina_Position2D at;
  evas_pointer_canvas_xy_get(evas_object_evas_get(window), &at.x, &at.y);
  open_at(self, position ? *position : at, false);
}

static void _desktop_context_menu_close(Eo* obj EINA_UNUSED, Desktop_Context_Menu_Data* self) {
  desktop_menu_popup_close(&self->popup);
}

#include "desktop_context_menu.eo.c"
