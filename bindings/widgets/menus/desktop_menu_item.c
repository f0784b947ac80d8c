#include "command.h"

static void _desktop_menu_item_checkable_set(Eo* obj, void* data EINA_UNUSED, Eina_Bool checkable) {
  desktop_command_data(obj)->checkable = checkable;
  desktop_command_changed(obj);
}

static Eina_Bool _desktop_menu_item_checkable_get(const Eo* obj, void* data EINA_UNUSED) {
  return desktop_command_data(obj)->checkable;
}

static void _desktop_menu_item_checked_set(Eo* obj, void* data EINA_UNUSED, Eina_Bool checked) {
  desktop_command_data(obj)->checked = checked;
  desktop_command_changed(obj);
}

static Eina_Bool _desktop_menu_item_checked_get(const Eo* obj, void* data EINA_UNUSED) {
  return desktop_command_data(obj)->checked;
}

#include "desktop_menu_item.eo.c"
