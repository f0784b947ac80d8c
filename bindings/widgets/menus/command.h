// Commands as the menus and toolbars that show them see them.
#pragma once

#include "shortcuts.h"

#include "desktop_command.eo.h"
#include "desktop_menu_item.eo.h"
#include "desktop_remote_menu.eo.h"
#include "desktop_toolbar_item.eo.h"

// Views read these fields and not the properties, so that no override runs while they draw.
typedef struct {
  Eo* obj;
  Eina_Stringshare* text;
  Eina_Stringshare* icon;
  Eina_Stringshare* shortcut_text;
  Eina_Stringshare* tooltip;
  bool disabled;
  bool separator;
  bool checkable;
  bool checked;
  uint64_t rank;
  Desktop_Shortcut shortcut;
  Desktop_Action action;
  void* action_data;
  Eina_Free_Cb action_free;
} Desktop_Command_Data;

// Sent to the holder, the nearest ancestor that is no command.
extern const Efl_Event_Description DESKTOP_COMMANDS_CHANGED;
// Sent to the holder before a command does its work.
extern const Efl_Event_Description DESKTOP_COMMAND_CHOSEN;
// Sent to the holder with a command that was activated and has commands of its own.
extern const Efl_Event_Description DESKTOP_SUBMENU_REQUESTED;

Desktop_Command_Data* desktop_command_data(const Eo* command);
// The commands directly below `parent`, in order. The caller frees the list.
Eina_List* desktop_commands_of(const Eo* parent);
bool desktop_has_commands(const Eo* parent);
bool desktop_command_enabled(const Eo* command);
void desktop_command_changed(const Eo* command);

// Ties a title, a menu item or a button to the command that it shows.
void desktop_command_show_in(Eo* view, const Eo* command);
// Null if the view shows none, or the command has been deleted.
Eo* desktop_command_shown_in(const Eo* view);
