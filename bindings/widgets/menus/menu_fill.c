// Turns commands into the items of a legacy menu.
#include "menu_popup.h"

static const char PARENT[] = "desktop.parent";

enum { DEEPEST_SUBMENU = 16 };

Elm_Object_Item* desktop_menu_item_parent(const Elm_Object_Item* item) {
  return item ? efl_key_data_get(item, PARENT) : NULL;
}

static void place_shortcut(void* text, const Efl_Event* event) {
  Eina_Rect row = efl_gfx_entity_geometry_get(event->object);
  int width = efl_gfx_hint_size_combined_min_get(text).w;
  efl_gfx_entity_geometry_set(text, EINA_RECT(row.x + row.w - width, row.y, width, row.h));
}

// The theme has no place for a shortcut, so a second item, which is all text, lies over the first.
static void show_shortcut(Eo* view, const Desktop_Command_Data* command, bool enabled) {
  Eo* text = elm_layout_add(view);
  elm_layout_theme_set(text, "menu", "item", "default");
  desktop_line_set(text, command->shortcut_text);
  if (!enabled) elm_layout_signal_emit(text, "elm,state,disabled", "elm");
  evas_object_pass_events_set(text, EINA_TRUE);
  evas_object_smart_member_add(text, view);
  evas_object_show(text);

  efl_canvas_group_calculate(view);
  efl_canvas_group_calculate(text);
  int width = efl_gfx_hint_size_combined_min_get(view).w;
  width += efl_gfx_hint_size_combined_min_get(text).w - desktop_scaled(view, 24);
  efl_gfx_hint_size_min_set(view, EINA_SIZE2D(width, 0));
  efl_event_callback_add(view, EFL_GFX_ENTITY_EVENT_POSITION_CHANGED, place_shortcut, text);
  efl_event_callback_add(view, EFL_GFX_ENTITY_EVENT_SIZE_CHANGED, place_shortcut, text);
}

static void show_check(Eo* menu, Elm_Object_Item* item, bool checked) {
  Eo* check = elm_check_add(menu);
  elm_check_state_set(check, checked);
  elm_object_focus_allow_set(check, EINA_FALSE);
  evas_object_pass_events_set(check, EINA_TRUE);
  // A check is wider than an icon; the grid keeps it from pushing the text aside.
  Eo* grid = elm_grid_add(menu);
  elm_grid_pack(grid, check, -20, 0, 140, 100);
  evas_object_show(check);
  elm_object_item_content_set(item, grid);
}

static void tame_panel_of(Eo* view) {
  Eo* panel = view;
  while (panel && !desktop_is_hover(panel)) panel = efl_ui_widget_parent_get(panel);
  if (!panel) return;
  // It would take the focus from the widget that the command is meant for.
  elm_object_tree_focus_allow_set(panel, EINA_FALSE);
  // The default theme catches the pointer above and left of a panel, and not on the panel itself.
  Eo* offset = elm_object_part_content_get(panel, "elm.swallow.offset");
  if (offset) evas_object_pass_events_set(offset, EINA_TRUE);
  Eo* background = (Eo*)edje_object_part_object_get(elm_layout_edje_get(panel), "bg");
  if (background) evas_object_pass_events_set(background, EINA_FALSE);
}

static void on_pointer_in(void* item, const Efl_Event* event EINA_UNUSED) {
  Desktop_Menu_Popup* popup = elm_object_item_data_get(item);
  popup->current = item;
}

static void add_items(Desktop_Menu_Popup* popup, Evas_Smart_Cb clicked, const Eo* source,
                      Elm_Object_Item* parent, int depth) {
  Eo* menu = popup->menu;
  Eina_List* commands = desktop_commands_of(source);
  Eo* obj;
  EINA_LIST_FREE(commands, obj) {
    const Desktop_Command_Data* command = desktop_command_data(obj);
    if (command->separator) {
      elm_menu_item_separator_add(menu, parent);
      continue;
    }
    char* text = desktop_line_markup(command->text);
    Elm_Object_Item* item = elm_menu_item_add(menu, parent, command->icon, text, clicked, popup);
    free(text);
    desktop_command_show_in(item, obj);
    efl_key_data_set(item, PARENT, parent);
    if (depth < DEEPEST_SUBMENU) add_items(popup, clicked, obj, item, depth + 1);

    Eo* view = elm_menu_item_object_get(item);
    bool enabled = desktop_command_enabled(obj);
    tame_panel_of(view);
    if (command->checkable) show_check(menu, item, command->checked);
    if (command->shortcut_text) show_shortcut(view, command, enabled);
    elm_object_item_disabled_set(item, !enabled);
    efl_event_callback_add(view, EFL_EVENT_POINTER_IN, on_pointer_in, item);
  }
}

void desktop_menu_fill(Desktop_Menu_Popup* popup, Evas_Smart_Cb clicked) {
  add_items(popup, clicked, popup->source, NULL, 0);
}
