#include "command.h"

static void on_commands_changed(void* data EINA_UNUSED, const Efl_Event* event) {
  efl_event_callback_call(event->object, DESKTOP_REMOTE_MENU_EVENT_ITEMS_CHANGED, NULL);
}

static Eo* _desktop_remote_menu_efl_object_constructor(Eo* obj, void* data EINA_UNUSED) {
  efl_event_callback_add(obj, &DESKTOP_COMMANDS_CHANGED, on_commands_changed, NULL);
  return efl_constructor(efl_super(obj, DESKTOP_REMOTE_MENU_CLASS));
}

#include "desktop_remote_menu.eo.c"
