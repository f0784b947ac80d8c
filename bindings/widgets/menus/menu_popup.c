#include "menu_popup.h"

static const char BACKDROP[] = "desktop.menu_backdrop";

bool desktop_menu_is_open_in(const Eo* window) {
  return window && desktop_alive(efl_key_wref_get(window, BACKDROP));
}

static void delete_menu(Desktop_Menu_Popup* popup) {
  popup->current = NULL;
  Eo* menu = popup->menu;
  desktop_unwatch(&popup->menu);
  evas_object_del(menu);
}

static void dismantle(Desktop_Menu_Popup* popup) {
  delete_menu(popup);
  desktop_unwatch(&popup->source);
  Eo* backdrop = popup->backdrop;
  Eo* focus = backdrop && evas_object_focus_get(backdrop) ? popup->former_focus : NULL;
  desktop_unwatch(&popup->backdrop);
  desktop_unwatch(&popup->former_focus);
  evas_object_del(backdrop);
  if (desktop_alive(focus)) evas_object_focus_set(focus, EINA_TRUE);
}

void desktop_menu_popup_close(Desktop_Menu_Popup* popup) {
  if (!popup->backdrop) return;
  DESKTOP_WATCH(owner, popup->owner);
  dismantle(popup);
  if (desktop_alive(owner)) popup->closed(owner);
}

static void close_and_activate(Desktop_Menu_Popup* popup, Eo* chosen) {
  DESKTOP_WATCH(command, chosen);
  desktop_menu_popup_close(popup);
  if (desktop_alive(command)) desktop_command_activate(command);
}

static void finish(void* data) {
  Desktop_Menu_Popup* popup = data;
  Eo* command = popup->clicked;
  desktop_unwatch(&popup->clicked);
  if (command) {
    close_and_activate(popup, command);
  } else if (!popup->menu || !evas_object_visible_get(popup->menu)) {
    desktop_menu_popup_close(popup);
  }
}

static void on_item_clicked(void* data, Eo* menu EINA_UNUSED, void* item) {
  Desktop_Menu_Popup* popup = data;
  if (elm_menu_item_subitems_get(item)) {
    // Elementary closes the submenu that the pointer opened on its way to the click.
    elm_object_item_signal_emit(item, "elm,action,open", "elm");
    return;
  }
  Eo* command = desktop_command_shown_in(item);
  desktop_unwatch(&popup->clicked);
  if (command) efl_wref_add(command, &popup->clicked);
  desktop_task_schedule(&popup->finish);
}

static void on_dismissed(void* data, Eo* menu EINA_UNUSED, void* info EINA_UNUSED) {
  desktop_task_schedule(&((Desktop_Menu_Popup*)data)->finish);
}

static void highlight(Desktop_Menu_Popup* popup, Elm_Object_Item* item) {
  if (!item) return;
  popup->current = item;
  elm_menu_item_selected_set(item, EINA_FALSE);
  elm_menu_item_selected_set(item, EINA_TRUE);
}

// The next usable item after `from` among `items`, going round. Without `from`, the first or last.
static Elm_Object_Item* neighbour(const Eina_List* items, Elm_Object_Item* from, bool forward) {
  const Eina_List* link = eina_list_data_find_list(items, from);
  for (unsigned tries = eina_list_count(items); tries > 0; tries--) {
    link = forward ? eina_list_next(link) : eina_list_prev(link);
    if (!link) link = forward ? items : eina_list_last(items);
    Elm_Object_Item* item = eina_list_data_get(link);
    if (desktop_command_shown_in(item) && !elm_object_item_disabled_get(item)) return item;
  }
  return NULL;
}

static const Eina_List* current_level(const Desktop_Menu_Popup* popup) {
  Elm_Object_Item* parent = desktop_menu_item_parent(popup->current);
  return parent ? elm_menu_item_subitems_get(parent) : elm_menu_items_get(popup->menu);
}

void desktop_menu_popup_highlight_first(Desktop_Menu_Popup* popup) {
  if (popup->menu) highlight(popup, neighbour(elm_menu_items_get(popup->menu), NULL, true));
}

static bool enter_submenu(Desktop_Menu_Popup* popup) {
  const Eina_List* items = popup->current ? elm_menu_item_subitems_get(popup->current) : NULL;
  if (!items || elm_object_item_disabled_get(popup->current)) return false;
  elm_object_item_signal_emit(popup->current, "elm,action,open", "elm");
  efl_layout_signal_process(elm_menu_item_object_get(popup->current), EINA_FALSE);
  highlight(popup, neighbour(items, NULL, true));
  return true;
}

static bool leave_submenu(Desktop_Menu_Popup* popup) {
  Elm_Object_Item* parent = desktop_menu_item_parent(popup->current);
  highlight(popup, parent);
  return parent != NULL;
}

static void on_key(void* data, const Efl_Event* event) {
  Desktop_Menu_Popup* popup = data;
  if (efl_input_processed_get(event->info) || !popup->menu) return;
  efl_input_processed_set(event->info, EINA_TRUE);
  const char* key = efl_input_key_sym_get(event->info);
  bool forward = eina_streq(key, "Down") || eina_streq(key, "Home");

  if (eina_streq(key, "Down") || eina_streq(key, "Up")) {
    highlight(popup, neighbour(current_level(popup), popup->current, forward));
  } else if (eina_streq(key, "Home") || eina_streq(key, "End")) {
    highlight(popup, neighbour(current_level(popup), NULL, forward));
  } else if (eina_streq(key, "Right")) {
    if (!enter_submenu(popup) && popup->step) popup->step(popup->owner, 1);
  } else if (eina_streq(key, "Left")) {
    if (!leave_submenu(popup) && popup->step) popup->step(popup->owner, -1);
  } else if (eina_streq(key, "Escape")) {
    if (!leave_submenu(popup)) desktop_menu_popup_close(popup);
  } else if (eina_streq(key, "Return") || eina_streq(key, "KP_Enter") || eina_streq(key, "space")) {
    Eo* command = desktop_command_shown_in(popup->current);
    if (command && !enter_submenu(popup)) close_and_activate(popup, command);
  }
}

// Closing on the press would let the release through to whatever lies below.
static void follow_pointer(void* data) {
  Desktop_Menu_Popup* popup = data;
  bool pressed = popup->pressed, released = popup->released;
  popup->pressed = popup->released = false;
  if (!popup->backdrop) return;
  DESKTOP_WATCH(owner, popup->owner);
  bool taken = popup->pointer_outside && popup->pointer_outside(owner, popup->pointer, pressed);
  if (!desktop_alive(owner)) return;
  if (pressed) popup->close_on_release = !taken;
  if (released && popup->close_on_release) desktop_menu_popup_close(popup);
}

// Acts later: Evas keeps a dangling grab for an object that is deleted amid a pointer event.
static void on_pointer(void* data, const Efl_Event* event) {
  Desktop_Menu_Popup* popup = data;
  popup->pressed |= event->desc == EFL_EVENT_POINTER_DOWN;
  popup->released |= event->desc == EFL_EVENT_POINTER_UP;
  popup->pointer = efl_input_pointer_position_get(event->info);
  efl_input_processed_set(event->info, EINA_TRUE);
  desktop_task_schedule(&popup->follow);
}

// Something else, such as a dialog, took the keyboard.
static void on_focus_lost(void* data, const Efl_Event* event) {
  Desktop_Menu_Popup* popup = data;
  if (popup->backdrop != event->object || !popup->menu) return;
  evas_object_hide(popup->menu);
  desktop_task_schedule(&popup->finish);
}

// Takes the keys, and the clicks that miss the menu.
static void add_backdrop(Desktop_Menu_Popup* popup, Eo* window) {
  Evas* canvas = evas_object_evas_get(window);
  Eo* focus = evas_focus_get(canvas);
  if (focus) efl_wref_add(focus, &popup->former_focus);
  Eo* backdrop = evas_object_rectangle_add(canvas);
  efl_wref_add(backdrop, &popup->backdrop);
  efl_key_wref_set(window, BACKDROP, backdrop);
  evas_object_color_set(backdrop, 0, 0, 0, 0);
  evas_object_geometry_set(backdrop, 0, 0, SHRT_MAX, SHRT_MAX);
  evas_object_show(backdrop);
  efl_event_callback_add(backdrop, EFL_EVENT_KEY_DOWN, on_key, popup);
  efl_event_callback_add(backdrop, EFL_EVENT_POINTER_DOWN, on_pointer, popup);
  efl_event_callback_add(backdrop, EFL_EVENT_POINTER_MOVE, on_pointer, popup);
  efl_event_callback_add(backdrop, EFL_EVENT_POINTER_UP, on_pointer, popup);
  efl_event_callback_add(backdrop, EFL_EVENT_FOCUS_OUT, on_focus_lost, popup);
  evas_object_focus_set(backdrop, EINA_TRUE);
}

static void build(Desktop_Menu_Popup* popup, Eo* window) {
  delete_menu(popup);
  efl_wref_add(elm_menu_add(window), &popup->menu);
  evas_object_smart_callback_add(popup->menu, "dismissed", on_dismissed, popup);
  desktop_menu_fill(popup, on_item_clicked);
  elm_menu_move(popup->menu, popup->position.x, popup->position.y);
  elm_menu_open(popup->menu);
}

static void rebuild(void* data) {
  Desktop_Menu_Popup* popup = data;
  if (!popup->menu || !popup->outdated || popup->finish.wake) return;
  Eo* window = desktop_window_of(popup->owner);
  if (!window || !desktop_alive(popup->source) || !desktop_has_commands(popup->source)) {
    desktop_menu_popup_close(popup);
    return;
  }
  // The highlight keeps its position, since a declarative program replaces every item at once.
  int position = eina_list_data_idx(elm_menu_items_get(popup->menu), popup->current);
  popup->outdated = false;
  build(popup, window);
  if (position < 0) return;
  const Eina_List* items = elm_menu_items_get(popup->menu);
  highlight(popup, neighbour(items, position ? eina_list_nth(items, position - 1) : NULL, true));
}

void desktop_menu_popup_open(Desktop_Menu_Popup* popup, Eo* source, Eina_Position2D position) {
  Eo* window = desktop_window_of(popup->owner);
  if (!desktop_alive(window)) return;
  DESKTOP_WATCH(owner, popup->owner);
  desktop_unwatch(&popup->source);
  efl_wref_add(source, &popup->source);
  popup->position = position;
  popup->close_on_release = false;
  // Moving the focus calls the program's listeners.
  if (!popup->backdrop) add_backdrop(popup, window);
  if (!desktop_alive(owner) || !popup->backdrop) return;
  popup->outdated = false;
  build(popup, window);
}

static void on_commands_changed(void* data, const Efl_Event* event EINA_UNUSED) {
  Desktop_Menu_Popup* popup = data;
  if (!popup->menu) return;
  popup->outdated = true;
  desktop_task_schedule(&popup->rebuild);
}

static void on_command_chosen(void* popup, const Efl_Event* event EINA_UNUSED) {
  desktop_menu_popup_close(popup);
}

void desktop_menu_popup_init(Desktop_Menu_Popup* popup) {
  popup->rebuild = (Desktop_Task){.run = rebuild, .data = popup};
  popup->follow = (Desktop_Task){.run = follow_pointer, .data = popup};
  popup->finish = (Desktop_Task){.run = finish, .data = popup};
  efl_event_callback_add(popup->owner, &DESKTOP_COMMANDS_CHANGED, on_commands_changed, popup);
  efl_event_callback_add(popup->owner, &DESKTOP_COMMAND_CHOSEN, on_command_chosen, popup);
}

void desktop_menu_popup_end(Desktop_Menu_Popup* popup) {
  desktop_task_end(&popup->rebuild);
  desktop_task_end(&popup->finish);
  desktop_task_end(&popup->follow);
  desktop_unwatch(&popup->clicked);
  dismantle(popup);
}
