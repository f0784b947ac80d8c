#include "command.h"

static void _desktop_toolbar_item_tooltip_set(Eo* obj, void* data EINA_UNUSED, const char* text) {
  eina_stringshare_replace(&desktop_command_data(obj)->tooltip, text);
  desktop_command_changed(obj);
}

static const char* _desktop_toolbar_item_tooltip_get(const Eo* obj, void* data EINA_UNUSED) {
  return desktop_command_data(obj)->tooltip;
}

#include "desktop_toolbar_item.eo.c"
