// Key combinations that work wherever the focus is in a window.
#pragma once

#include "support.h"

enum { DESKTOP_CTRL = 1, DESKTOP_SHIFT = 2, DESKTOP_ALT = 4, DESKTOP_SUPER = 8 };

typedef struct {
  char key[16];  // As Evas names the key when no modifier is held.
  unsigned modifiers;
} Desktop_Keys;

typedef struct {
  Desktop_Keys keys;
  Eo* owner;
  // Returns false to leave the key to the next shortcut, or to the focused widget.
  bool (*fire)(Eo* owner);
  Eo* listener;
} Desktop_Shortcut;

// Reads text such as "Ctrl+Shift+S".
bool desktop_keys_parse(const char* text, Desktop_Keys* keys);
unsigned desktop_modifiers_of(const Eo* input_event);
// While a popup holds the focus, what lies behind it must not react.
bool desktop_behind_popup(const Eo* owner);

// Moves the shortcut to the window that its owner is in now.
void desktop_shortcut_attach(Desktop_Shortcut* shortcut);
void desktop_shortcut_detach(Desktop_Shortcut* shortcut);
