#include "shortcuts.h"

#include <ctype.h>

static const char LISTENER[] = "desktop.shortcut_listener";
static const char SHORTCUTS[] = "desktop.shortcuts";

enum { KEY_CODE_OF_1 = 10 };

static const struct {
  const char* written;
  const char* evas;
  Efl_Input_Modifier input;
  unsigned bit;
} MODIFIERS[] = {
    {"Ctrl+", "Control", EFL_INPUT_MODIFIER_CONTROL, DESKTOP_CTRL},
    {"Shift+", "Shift", EFL_INPUT_MODIFIER_SHIFT, DESKTOP_SHIFT},
    {"Alt+", "Alt", EFL_INPUT_MODIFIER_ALT, DESKTOP_ALT},
    {"Super+", "Super", EFL_INPUT_MODIFIER_SUPER, DESKTOP_SUPER},
};

static const struct {
  const char* written;
  const char* evas;
} KEYS[] = {
    {"Enter", "Return"},  {"Escape", "Escape"}, {"Tab", "Tab"},
    {"Space", "space"},   {"Delete", "Delete"}, {"Backspace", "BackSpace"},
    {"Insert", "Insert"}, {"Home", "Home"},     {"End", "End"},
    {"PageUp", "Prior"},  {"PageDown", "Next"}, {"Left", "Left"},
    {"Right", "Right"},   {"Up", "Up"},         {"Down", "Down"},
    {"+", "plus"},        {"-", "minus"},       {"=", "equal"},
    {",", "comma"},       {".", "period"},      {"/", "slash"},
    {"\\", "backslash"},  {";", "semicolon"},   {"'", "apostrophe"},
    {"`", "grave"},       {"[", "bracketleft"}, {"]", "bracketright"},
};

static bool parse_key(const char* text, Desktop_Keys* keys) {
  if (isascii(text[0]) && isalnum(text[0]) && !text[1]) {
    // Not tolower: in a Turkish locale that leaves I alone.
    keys->key[0] = text[0] | 0x20;
    return true;
  }
  for (size_t i = 0; i < EINA_C_ARRAY_LENGTH(KEYS); i++) {
    if (strcasecmp(text, KEYS[i].written)) continue;
    eina_strlcpy(keys->key, KEYS[i].evas, sizeof keys->key);
    return true;
  }
  for (int number = 1; number <= 24; number++) {
    snprintf(keys->key, sizeof keys->key, "F%d", number);
    if (!strcasecmp(text, keys->key)) return true;
  }
  return false;
}

bool desktop_keys_parse(const char* text, Desktop_Keys* keys) {
  *keys = (Desktop_Keys){0};
  for (size_t i = 0; i < EINA_C_ARRAY_LENGTH(MODIFIERS);) {
    size_t length = strlen(MODIFIERS[i].written);
    if (strncasecmp(text, MODIFIERS[i].written, length)) {
      i++;
      continue;
    }
    keys->modifiers |= MODIFIERS[i].bit;
    text += length;
    i = 0;
  }
  return parse_key(text, keys);
}

unsigned desktop_modifiers_of(const Eo* input_event) {
  unsigned held = 0;
  for (size_t i = 0; i < EINA_C_ARRAY_LENGTH(MODIFIERS); i++) {
    if (efl_input_modifier_enabled_get(input_event, MODIFIERS[i].input, NULL)) {
      held |= MODIFIERS[i].bit;
    }
  }
  return held;
}

bool desktop_behind_popup(const Eo* owner) {
  const Eo* popup = NULL;
  for (Eo* manager = desktop_window_of(owner); manager;
       manager = efl_ui_focus_manager_redirect_get(manager)) {
    if (efl_isa(manager, EFL_UI_POPUP_CLASS)) popup = manager;
  }
  while (owner && owner != popup) owner = efl_parent_get(owner);
  return owner != popup;
}

static bool fire(Eo* listener, Eo* key, const char* name, unsigned modifiers) {
  Eina_List* link;
  Desktop_Shortcut* shortcut;
  EINA_LIST_FOREACH(efl_key_data_get(listener, SHORTCUTS), link, shortcut) {
    if (shortcut->keys.modifiers != modifiers || !eina_streq(shortcut->keys.key, name)) continue;
    if (desktop_behind_popup(shortcut->owner)) continue;
    // Firing can end the window and the event with it, so the event is marked first.
    efl_input_processed_set(key, EINA_TRUE);
    if (shortcut->fire(shortcut->owner)) return true;
    efl_input_processed_set(key, EINA_FALSE);
  }
  return false;
}

// Tries each thing that the user can mean, the likeliest first.
static void on_key(void* data EINA_UNUSED, const Efl_Event* event) {
  Eo *listener = event->object, *key = event->info;
  if (efl_input_processed_get(key)) return;
  unsigned held = desktop_modifiers_of(key);
  const char *name = efl_input_key_name_get(key), *symbol = efl_input_key_sym_get(key);
  if (fire(listener, key, symbol, held)) return;
  if (!eina_streq(name, symbol)) {
    if (fire(listener, key, name, held)) return;
    // Shift has only served to reach the symbol, as for "/" on a German keyboard.
    if (held & DESKTOP_SHIFT && fire(listener, key, symbol, held & ~DESKTOP_SHIFT)) return;
  }
  // A French keyboard has its digits where others do, but behind Shift.
  int place = efl_input_key_code_get(key) - KEY_CODE_OF_1;
  if (place < 0 || place > 9 || !(held & ~DESKTOP_SHIFT)) return;
  fire(listener, key, (char[]){"1234567890"[place], 0}, held);
}

// Grabs are never removed, since Evas may be walking its list of them. Each takes any modifiers.
static void grab(Eo* listener, const char* key) {
  if (!key || efl_key_data_get(listener, key)) return;
  Evas* canvas = evas_object_evas_get(listener);
  Evas_Modifier_Mask any = 0;
  for (size_t i = 0; i < EINA_C_ARRAY_LENGTH(MODIFIERS); i++) {
    any |= evas_key_modifier_mask_get(canvas, MODIFIERS[i].evas);
  }
  if (evas_object_key_grab(listener, key, any, 0, EINA_FALSE) &&
      evas_object_key_grab(listener, key, 0, any, EINA_FALSE)) {
    efl_key_data_set(listener, key, listener);
  }
}

// Which key gives a symbol depends on the layout, so each is grabbed as it arrives.
static void on_key_arriving(void* window, const Efl_Event* event) {
  Eo* listener = efl_key_wref_get(window, LISTENER);
  if (listener) grab(listener, efl_input_key_name_get(event->info));
}

static void on_listener_end(void* window, const Efl_Event* event) {
  Evas* canvas = evas_object_evas_get(event->object);
  if (canvas) efl_event_callback_del(canvas, EFL_EVENT_KEY_DOWN, on_key_arriving, window);
  Eina_List* shortcuts = efl_key_data_get(event->object, SHORTCUTS);
  Desktop_Shortcut* shortcut;
  EINA_LIST_FREE(shortcuts, shortcut) shortcut->listener = NULL;
  efl_key_data_set(event->object, SHORTCUTS, NULL);
}

// One hidden object for each window holds the grabs, which see a key before the focused widget.
static Eo* listener_of(Eo* window) {
  Eo* listener = efl_key_wref_get(window, LISTENER);
  if (listener) return listener;
  listener = evas_object_rectangle_add(evas_object_evas_get(window));
  efl_event_callback_add(listener, EFL_EVENT_KEY_DOWN, on_key, NULL);
  efl_event_callback_add(listener, EFL_EVENT_INVALIDATE, on_listener_end, window);
  efl_event_callback_priority_add(evas_object_evas_get(window), EFL_EVENT_KEY_DOWN,
                                  EFL_CALLBACK_PRIORITY_BEFORE, on_key_arriving, window);
  efl_key_wref_set(window, LISTENER, listener);
  return listener;
}

void desktop_shortcut_attach(Desktop_Shortcut* shortcut) {
  desktop_shortcut_detach(shortcut);
  Eo* window = desktop_window_of(shortcut->owner);
  if (!shortcut->keys.key[0] || !desktop_alive(window) || !desktop_alive(shortcut->owner)) return;
  shortcut->listener = listener_of(window);
  grab(shortcut->listener, shortcut->keys.key);
  Eina_List* shortcuts = efl_key_data_get(shortcut->listener, SHORTCUTS);
  efl_key_data_set(shortcut->listener, SHORTCUTS, eina_list_append(shortcuts, shortcut));
}

void desktop_shortcut_detach(Desktop_Shortcut* shortcut) {
  if (!shortcut->listener) return;
  Eina_List* shortcuts = efl_key_data_get(shortcut->listener, SHORTCUTS);
  efl_key_data_set(shortcut->listener, SHORTCUTS, eina_list_remove(shortcuts, shortcut));
  shortcut->listener = NULL;
}
