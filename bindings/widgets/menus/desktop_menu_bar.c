#include "menu_popup.h"

#include "desktop_menu_bar.eo.h"

typedef struct {
  Eo* obj;
  Eo* box;
  Desktop_Menu_Popup popup;
  Desktop_Shortcut first_menu;
  Desktop_Task update;
  bool opening;
} Desktop_Menu_Bar_Data;

static Desktop_Menu_Bar_Data* data_of(const Eo* bar) {
  return efl_data_scope_get(bar, DESKTOP_MENU_BAR_CLASS);
}

static Eina_List* titles_of(const Desktop_Menu_Bar_Data* self) {
  return self->box ? elm_box_children_get(self->box) : NULL;
}

static void show_state(Desktop_Menu_Bar_Data* self) {
  Eina_List* titles = titles_of(self);
  Eo* title;
  EINA_LIST_FREE(titles, title) {
    Eo* command = desktop_command_shown_in(title);
    const char* state = "elm,state,enabled";
    if (command && command == self->popup.source) state = "elm,state,selected";
    if (!command || !desktop_command_enabled(command)) state = "elm,state,disabled";
    elm_layout_signal_emit(title, state, "elm");
  }
}

static void update(void* data) {
  Desktop_Menu_Bar_Data* self = data;
  if (!self->box) return;
  Eina_List* spare = titles_of(self);
  Eina_List* commands = desktop_commands_of(self->obj);
  Eo *command, *title;
  EINA_LIST_FREE(commands, command) {
    if (desktop_command_data(command)->separator) continue;
    title = eina_list_data_get(spare);
    spare = eina_list_remove_list(spare, spare);
    if (!title) {
      title = elm_layout_add(self->box);
      elm_layout_theme_set(title, "menu", "main_menu_submenu", "default");
      // The theme would light a title up as the pointer passes, and put it out as a menu opens.
      evas_object_pass_events_set(title, EINA_TRUE);
      evas_object_size_hint_fill_set(title, EVAS_HINT_FILL, EVAS_HINT_FILL);
      elm_box_pack_end(self->box, title);
      evas_object_show(title);
    }
    desktop_command_show_in(title, command);
    desktop_line_set(title, desktop_command_data(command)->text);
  }
  EINA_LIST_FREE(spare, title) evas_object_del(title);
  show_state(self);
}

static Eina_Position2D corner_below(const Desktop_Menu_Bar_Data* self, const Eo* command) {
  Eina_Rect area = efl_gfx_entity_geometry_get(self->obj);
  Eina_List* titles = titles_of(self);
  Eo* title;
  EINA_LIST_FREE(titles, title) {
    if (desktop_command_shown_in(title) == command) area = efl_gfx_entity_geometry_get(title);
  }
  return EINA_POSITION2D(area.x, area.y + area.h);
}

static void open_menu(Desktop_Menu_Bar_Data* self, Eo* item, bool by_key) {
  if (self->opening || !efl_isa(item, DESKTOP_MENU_ITEM_CLASS)) return;
  DESKTOP_WATCH(bar, self->obj);
  DESKTOP_WATCH(command, item);
  self->opening = true;
  efl_event_callback_call(bar, DESKTOP_MENU_BAR_EVENT_OPENING, command);
  if (!desktop_alive(bar)) return;
  self->opening = false;
  if (!desktop_alive(command) || !desktop_has_commands(command)) return;
  desktop_menu_popup_open(&self->popup, command, corner_below(self, command));
  if (!desktop_alive(bar)) return;
  if (by_key) desktop_menu_popup_highlight_first(&self->popup);
  show_state(self);
}

static bool has_menu(const Eo* command) {
  return desktop_command_enabled(command) && desktop_has_commands(command);
}

static Eo* command_at(const Desktop_Menu_Bar_Data* self, Eina_Position2D position) {
  Eo *found = NULL, *title;
  Eina_List* titles = titles_of(self);
  EINA_LIST_FREE(titles, title) {
    Eina_Rect area = efl_gfx_entity_geometry_get(title);
    if (eina_rectangle_coords_inside(&area.rect, position.x, position.y))
      found = desktop_command_shown_in(title);
  }
  return found;
}

static bool pointer_at(Eo* bar, Eina_Position2D position, bool pressed) {
  Desktop_Menu_Bar_Data* self = data_of(bar);
  Eo* command = command_at(self, position);
  if (!command || command == self->popup.source) return false;
  if (has_menu(command)) {
    open_menu(self, command, false);
  } else if (pressed) {
    desktop_command_activate(command);
  }
  return true;
}

static void on_pointer_down(void* bar, const Efl_Event* event) {
  if (efl_input_pointer_button_get(event->info) != DESKTOP_LEFT_BUTTON) return;
  pointer_at(bar, efl_input_pointer_position_get(event->info), true);
}

// The menu beside the open one, going round; the first one when none is open.
static Eo* neighbour(const Desktop_Menu_Bar_Data* self, int direction) {
  Eina_List* commands = desktop_commands_of(self->obj);
  if (direction < 0) commands = eina_list_reverse(commands);
  Eo *first = NULL, *next = NULL, *command;
  bool passed = false;
  EINA_LIST_FREE(commands, command) {
    if (has_menu(command) && !first) first = command;
    if (has_menu(command) && !next && passed) next = command;
    passed = passed || command == self->popup.source;
  }
  return next ? next : first;
}

static void step(Eo* bar, int direction) {
  Eo* command = neighbour(data_of(bar), direction);
  if (command) open_menu(data_of(bar), command, true);
}

static bool open_first(Eo* bar) {
  if (!evas_object_visible_get(bar) || !neighbour(data_of(bar), 1)) return false;
  if (data_of(bar)->popup.menu) {
    desktop_menu_popup_close(&data_of(bar)->popup);
  } else {
    step(bar, 1);
  }
  return true;
}

static void closed(Eo* bar) {
  show_state(data_of(bar));
  efl_event_callback_call(bar, DESKTOP_MENU_BAR_EVENT_CLOSED, NULL);
}

static void on_commands_changed(void* data, const Efl_Event* event EINA_UNUSED) {
  desktop_task_schedule(&((Desktop_Menu_Bar_Data*)data)->update);
}

static void on_submenu_requested(void* self, const Efl_Event* event) {
  if (efl_parent_get(event->info) == event->object) open_menu(self, event->info, true);
}

static Eo* _desktop_menu_bar_efl_object_constructor(Eo* obj, Desktop_Menu_Bar_Data* self) {
  obj = efl_constructor(efl_super(obj, DESKTOP_MENU_BAR_CLASS));
  if (!obj) return NULL;
  self->obj = obj;
  self->update = (Desktop_Task){.run = update, .data = self};
  self->popup = (Desktop_Menu_Popup){
      .owner = obj, .pointer_outside = pointer_at, .step = step, .closed = closed};
  desktop_menu_popup_init(&self->popup);
  self->first_menu = (Desktop_Shortcut){.keys = {"F10", 0}, .owner = obj, .fire = open_first};
  desktop_shortcut_attach(&self->first_menu);

  Eo* table = elm_table_add(obj);
  Eo* pad = evas_object_rectangle_add(evas_object_evas_get(obj));
  evas_object_color_set(pad, 0, 0, 0, 0);
  efl_wref_add(elm_box_add(table), &self->box);
  elm_box_horizontal_set(self->box, EINA_TRUE);
  elm_box_align_set(self->box, 0, 0.5);
  desktop_fill_table(table, pad);
  desktop_fill_table(table, self->box);
  desktop_host(obj, table);
  efl_gfx_hint_weight_set(obj, 1, 0);

  efl_event_callback_add(pad, EFL_EVENT_POINTER_DOWN, on_pointer_down, obj);
  efl_event_callback_add(obj, &DESKTOP_COMMANDS_CHANGED, on_commands_changed, self);
  efl_event_callback_add(obj, &DESKTOP_SUBMENU_REQUESTED, on_submenu_requested, self);
  return obj;
}

static void _desktop_menu_bar_efl_object_invalidate(Eo* obj, Desktop_Menu_Bar_Data* self) {
  desktop_task_end(&self->update);
  desktop_shortcut_detach(&self->first_menu);
  desktop_menu_popup_end(&self->popup);
  efl_invalidate(efl_super(obj, DESKTOP_MENU_BAR_CLASS));
}

static void _desktop_menu_bar_efl_object_destructor(Eo* obj, Desktop_Menu_Bar_Data* self) {
  desktop_unwatch(&self->box);
  efl_destructor(efl_super(obj, DESKTOP_MENU_BAR_CLASS));
}

#include "desktop_menu_bar.eo.c"
