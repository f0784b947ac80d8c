#include "command.h"

#include "desktop_toolbar.eo.h"

enum { ICON_SIZE = 20 };

static const char LOOK[] = "desktop.look";

typedef struct {
  Eo* obj;
  Eo* toolbar;
  Eo* clicked;
  Desktop_Task update;
  Desktop_Task activate;
} Desktop_Toolbar_Data;

static void activate(void* data) {
  Desktop_Toolbar_Data* self = data;
  if (desktop_alive(self->clicked)) desktop_command_activate(self->clicked);
}

static void on_click(void* data, Eo* toolbar EINA_UNUSED, void* item) {
  Desktop_Toolbar_Data* self = data;
  Eo* command = desktop_command_shown_in(item);
  elm_toolbar_item_selected_set(item, EINA_FALSE);
  if (!command) return;
  desktop_unwatch(&self->clicked);
  efl_wref_add(command, &self->clicked);
  desktop_task_schedule(&self->activate);
}

// What a button cannot change once it is made. The string lasts until the loop next runs.
static const char* look_of(const Desktop_Command_Data* command) {
  return eina_slstr_printf("%d %s\n%s\n%s", command->separator, command->text ? command->text : "",
                           command->icon ? command->icon : "",
                           command->tooltip ? command->tooltip : "");
}

static bool shows(Elm_Object_Item* item, const Desktop_Command_Data* command) {
  const char* look = NULL;
  eina_value_get(efl_key_value_get(item, LOOK), &look);
  return desktop_command_shown_in(item) == command->obj && eina_streq(look, look_of(command));
}

static Elm_Object_Item* append(Desktop_Toolbar_Data* self, const Desktop_Command_Data* command) {
  char* label = command->text && *command->text ? desktop_line_markup(command->text) : NULL;
  Elm_Object_Item* item =
      elm_toolbar_item_append(self->toolbar, command->icon, label, on_click, self);
  free(label);
  elm_toolbar_item_separator_set(item, command->separator);
  desktop_command_show_in(item, command->obj);
  efl_key_value_set(item, LOOK, eina_value_string_new(look_of(command)));
  if (command->tooltip && *command->tooltip) {
    char* markup = elm_entry_utf8_to_markup(command->tooltip);
    elm_object_item_tooltip_text_set(item, markup);
    free(markup);
  }
  return item;
}

static void delete_from(Elm_Object_Item* item) {
  while (item) {
    Elm_Object_Item* next = elm_toolbar_item_next_get(item);
    elm_object_item_del(item);
    item = next;
  }
}

// Buttons are kept where they can be, so that a change between press and release loses no click.
static void update(void* data) {
  Desktop_Toolbar_Data* self = data;
  if (!self->toolbar) return;
  Elm_Object_Item* item = elm_toolbar_first_item_get(self->toolbar);
  Eina_List* commands = desktop_commands_of(self->obj);
  Eo* obj;
  EINA_LIST_FREE(commands, obj) {
    const Desktop_Command_Data* command = desktop_command_data(obj);
    if (!item || !shows(item, command)) {
      delete_from(item);
      item = append(self, command);
    }
    if (!command->separator) elm_object_item_disabled_set(item, !desktop_command_enabled(obj));
    item = elm_toolbar_item_next_get(item);
  }
  delete_from(item);
}

static void on_commands_changed(void* data, const Efl_Event* event EINA_UNUSED) {
  desktop_task_schedule(&((Desktop_Toolbar_Data*)data)->update);
}

static Eo* _desktop_toolbar_efl_object_constructor(Eo* obj, Desktop_Toolbar_Data* self) {
  obj = efl_constructor(efl_super(obj, DESKTOP_TOOLBAR_CLASS));
  if (!obj) return NULL;
  self->obj = obj;
  self->update = (Desktop_Task){.run = update, .data = self};
  self->activate = (Desktop_Task){.run = activate, .data = self};
  efl_wref_add(elm_toolbar_add(obj), &self->toolbar);
  elm_toolbar_shrink_mode_set(self->toolbar, ELM_TOOLBAR_SHRINK_SCROLL);
  elm_toolbar_homogeneous_set(self->toolbar, EINA_FALSE);
  elm_toolbar_align_set(self->toolbar, 0);
  elm_toolbar_icon_size_set(self->toolbar, ICON_SIZE);
  elm_object_tree_focus_allow_set(self->toolbar, EINA_FALSE);
  desktop_host(obj, self->toolbar);
  efl_gfx_hint_weight_set(obj, 1, 0);
  efl_event_callback_add(obj, &DESKTOP_COMMANDS_CHANGED, on_commands_changed, self);
  return obj;
}

static void _desktop_toolbar_efl_object_invalidate(Eo* obj, Desktop_Toolbar_Data* self) {
  desktop_task_end(&self->update);
  desktop_task_end(&self->activate);
  efl_invalidate(efl_super(obj, DESKTOP_TOOLBAR_CLASS));
}

static void _desktop_toolbar_efl_object_destructor(Eo* obj, Desktop_Toolbar_Data* self) {
  desktop_unwatch(&self->toolbar);
  desktop_unwatch(&self->clicked);
  efl_destructor(efl_super(obj, DESKTOP_TOOLBAR_CLASS));
}

#include "desktop_toolbar.eo.c"
