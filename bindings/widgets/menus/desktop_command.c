#include "command.h"

const Efl_Event_Description DESKTOP_COMMANDS_CHANGED = EFL_EVENT_DESCRIPTION("commands,changed");
const Efl_Event_Description DESKTOP_COMMAND_CHOSEN = EFL_EVENT_DESCRIPTION("command,chosen");
const Efl_Event_Description DESKTOP_SUBMENU_REQUESTED = EFL_EVENT_DESCRIPTION("submenu,requested");

static uint64_t next_rank;

Desktop_Command_Data* desktop_command_data(const Eo* command) {
  return command ? efl_data_scope_safe_get(command, DESKTOP_COMMAND_CLASS) : NULL;
}

static int by_rank(const void* left, const void* right) {
  return desktop_command_data(left)->rank < desktop_command_data(right)->rank ? -1 : 1;
}

Eina_List* desktop_commands_of(const Eo* parent) {
  if (!parent) return NULL;
  Eina_List* commands = NULL;
  Eo* child;
  Eina_Iterator* children = efl_children_iterator_new((Eo*)parent);
  EINA_ITERATOR_FOREACH(children, child) {
    if (desktop_command_data(child) && desktop_alive(child)) {
      commands = eina_list_append(commands, child);
    }
  }
  eina_iterator_free(children);
  return eina_list_sort(commands, 0, by_rank);
}

bool desktop_has_commands(const Eo* parent) {
  Eina_List* commands = desktop_commands_of(parent);
  bool any = commands != NULL;
  eina_list_free(commands);
  return any;
}

bool desktop_command_enabled(const Eo* command) {
  for (Desktop_Command_Data* data; (data = desktop_command_data(command));
       command = efl_parent_get(command)) {
    if (data->disabled || data->separator) return false;
  }
  if (command && efl_isa(command, DESKTOP_REMOTE_MENU_CLASS)) return true;
  while (command && !efl_isa(command, EFL_UI_WIDGET_CLASS)) command = efl_parent_get(command);
  return command && !efl_ui_widget_disabled_get(command);
}

// bindings/efl/accessibility/native.cc reads it too.
static const char SHOWN_COMMAND[] = "desktop.command";

void desktop_command_show_in(Eo* view, const Eo* command) {
  efl_key_wref_set(view, SHOWN_COMMAND, command);
}

Eo* desktop_command_shown_in(const Eo* view) {
  Eo* command = view ? efl_key_wref_get(view, SHOWN_COMMAND) : NULL;
  return desktop_alive(command) ? command : NULL;
}

static void tell_holder(const Eo* below, const Efl_Event_Description* event) {
  const Eo* holder = below;
  while (desktop_command_data(holder)) holder = efl_parent_get(holder);
  if (desktop_alive(holder)) efl_event_callback_call((Eo*)holder, event, (void*)below);
}

void desktop_command_changed(const Eo* command) { tell_holder(command, &DESKTOP_COMMANDS_CHANGED); }

static void _desktop_command_activate(Eo* obj, Desktop_Command_Data* self) {
  if (!desktop_command_enabled(obj)) return;
  DESKTOP_WATCH(watched, obj);
  if (desktop_has_commands(obj)) {
    tell_holder(obj, &DESKTOP_SUBMENU_REQUESTED);
    return;
  }
  tell_holder(obj, &DESKTOP_COMMAND_CHOSEN);
  if (!desktop_alive(watched)) return;
  if (self->checkable) {
    self->checked = !self->checked;
    desktop_command_changed(obj);
  }
  efl_event_callback_call(obj, DESKTOP_COMMAND_EVENT_ACTIVATED, NULL);
  if (desktop_alive(watched) && self->action) self->action(self->action_data);
}

static bool fire(Eo* command) {
  if (!desktop_command_enabled(command)) return false;
  desktop_command_activate(command);
  return true;
}

static void _desktop_command_action_set(Eo* obj EINA_UNUSED, Desktop_Command_Data* self, void* data,
                                        Desktop_Action action, Eina_Free_Cb free_data) {
  if (self->action_free) self->action_free(self->action_data);
  self->action = action;
  self->action_data = data;
  self->action_free = free_data;
}

static Eo* _desktop_command_efl_object_constructor(Eo* obj, Desktop_Command_Data* self) {
  self->obj = obj;
  self->shortcut = (Desktop_Shortcut){.owner = obj, .fire = fire};
  return efl_constructor(efl_super(obj, DESKTOP_COMMAND_CLASS));
}

static void attach_shortcuts(Eo* command) {
  desktop_shortcut_attach(&desktop_command_data(command)->shortcut);
  Eina_List* below = desktop_commands_of(command);
  EINA_LIST_FREE(below, command) attach_shortcuts(command);
}

static void _desktop_command_efl_object_parent_set(Eo* obj, Desktop_Command_Data* self,
                                                   Eo* parent) {
  desktop_command_changed(obj);
  efl_parent_set(efl_super(obj, DESKTOP_COMMAND_CLASS), parent);
  if (!parent) return;
  self->rank = next_rank++;
  attach_shortcuts(obj);
  desktop_command_changed(obj);
}

static void _desktop_command_efl_object_invalidate(Eo* obj, Desktop_Command_Data* self) {
  desktop_command_changed(obj);
  desktop_shortcut_detach(&self->shortcut);
  _desktop_command_action_set(obj, self, NULL, NULL, NULL);
  efl_invalidate(efl_super(obj, DESKTOP_COMMAND_CLASS));
}

static void _desktop_command_efl_object_destructor(Eo* obj, Desktop_Command_Data* self) {
  _desktop_command_action_set(obj, self, NULL, NULL, NULL);
  eina_stringshare_del(self->text);
  eina_stringshare_del(self->icon);
  eina_stringshare_del(self->shortcut_text);
  eina_stringshare_del(self->tooltip);
  efl_destructor(efl_super(obj, DESKTOP_COMMAND_CLASS));
}

static void _desktop_command_efl_text_text_set(Eo* obj, Desktop_Command_Data* self,
                                               const char* text) {
  if (eina_stringshare_replace(&self->text, text)) desktop_command_changed(obj);
}

static const char* _desktop_command_efl_text_text_get(const Eo* obj EINA_UNUSED,
                                                      Desktop_Command_Data* self) {
  return self->text ? self->text : "";
}

static void _desktop_command_icon_set(Eo* obj, Desktop_Command_Data* self, const char* icon) {
  if (eina_stringshare_replace(&self->icon, icon)) desktop_command_changed(obj);
}

static const char* _desktop_command_icon_get(const Eo* obj EINA_UNUSED,
                                             Desktop_Command_Data* self) {
  return self->icon;
}

static Eina_Error _desktop_command_shortcut_set(Eo* obj, Desktop_Command_Data* self,
                                                const char* shortcut) {
  Desktop_Keys keys = {0};
  if (shortcut && !desktop_keys_parse(shortcut, &keys)) return DESKTOP_ERROR_INVALID_SHORTCUT;
  if (!eina_stringshare_replace(&self->shortcut_text, shortcut)) return 0;
  self->shortcut.keys = keys;
  desktop_shortcut_attach(&self->shortcut);
  desktop_command_changed(obj);
  return 0;
}

static const char* _desktop_command_shortcut_get(const Eo* obj EINA_UNUSED,
                                                 Desktop_Command_Data* self) {
  return self->shortcut_text;
}

static void _desktop_command_disabled_set(Eo* obj, Desktop_Command_Data* self, Eina_Bool disabled) {
  if (self->disabled == disabled) return;
  self->disabled = disabled;
  desktop_command_changed(obj);
}

static Eina_Bool _desktop_command_disabled_get(const Eo* obj EINA_UNUSED,
                                               Desktop_Command_Data* self) {
  return self->disabled;
}

static void _desktop_command_separator_set(Eo* obj, Desktop_Command_Data* self,
                                           Eina_Bool separator) {
  self->separator = separator;
  desktop_command_changed(obj);
}

static Eina_Bool _desktop_command_separator_get(const Eo* obj EINA_UNUSED,
                                                Desktop_Command_Data* self) {
  return self->separator;
}

static void _desktop_command_index_set(Eo* obj, Desktop_Command_Data* self EINA_UNUSED,
                                       unsigned index) {
  Eina_List* order = eina_list_remove(desktop_commands_of(efl_parent_get(obj)), obj);
  Eina_List* next = eina_list_nth_list(order, index);
  order = next ? eina_list_prepend_relative_list(order, obj, next) : eina_list_append(order, obj);
  Eo* command;
  EINA_LIST_FREE(order, command) desktop_command_data(command)->rank = next_rank++;
  desktop_command_changed(obj);
}

static unsigned _desktop_command_index_get(const Eo* obj, Desktop_Command_Data* self) {
  unsigned index = 0;
  Eina_List* siblings = desktop_commands_of(efl_parent_get(obj));
  Eo* sibling;
  EINA_LIST_FREE(siblings, sibling) index += desktop_command_data(sibling)->rank < self->rank;
  return index;
}

#include "desktop_command.eo.c"
