// An open menu: a legacy menu made from commands, with the keyboard handling that it lacks.
#pragma once

#include "command.h"

typedef struct {
  Eo* owner;
  // A menu bar's chance to act on the pointer outside the menu; true keeps a press from closing it.
  bool (*pointer_outside)(Eo* owner, Eina_Position2D position, bool pressed);
  // Left or Right was pressed with no submenu to leave or enter.
  void (*step)(Eo* owner, int direction);
  // May call the program.
  void (*closed)(Eo* owner);

  Eo* source;
  Eina_Position2D position;
  Eo* menu;
  Eo* backdrop;
  Eo* former_focus;
  Elm_Object_Item* current;
  Eo* clicked;
  bool outdated;
  // What the pointer has done outside the menu since `follow` last ran.
  Eina_Position2D pointer;
  bool pressed;
  bool released;
  bool close_on_release;
  Desktop_Task follow;
  Desktop_Task rebuild;
  Desktop_Task finish;
} Desktop_Menu_Popup;

// Call it once `owner` and the callbacks are set.
void desktop_menu_popup_init(Desktop_Menu_Popup* popup);
void desktop_menu_popup_end(Desktop_Menu_Popup* popup);

// Shows the commands below `source`, in place of any that are showing.
void desktop_menu_popup_open(Desktop_Menu_Popup* popup, Eo* source, Eina_Position2D position);
void desktop_menu_popup_close(Desktop_Menu_Popup* popup);
void desktop_menu_popup_highlight_first(Desktop_Menu_Popup* popup);
bool desktop_menu_is_open_in(const Eo* window);

// menu_fill.c
// Fills a legacy menu. The callback gets the popup and the item.
void desktop_menu_fill(Desktop_Menu_Popup* popup, Evas_Smart_Cb clicked);
Elm_Object_Item* desktop_menu_item_parent(const Elm_Object_Item* item);
