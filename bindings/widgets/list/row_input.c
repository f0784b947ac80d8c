// Turns clicks and keys into the choices of a row view's provider.
#include "row_view.h"

// Goes by what is drawn, which is what the user aimed at.
static int row_at(const Desktop_Row_View* view, int y) {
  y -= efl_gfx_entity_position_get(view->painter).y;
  if (y < 0 || !view->row_height || (unsigned)(y / view->row_height) >= view->count) return -1;
  unsigned index = view->first + y / view->row_height;
  return index < view->provider->count(view->widget) ? (int)index : -1;
}

static void on_button(void* data, const Efl_Event* event) {
  Desktop_Row_View* view = data;
  // Where a drag scrolls, only the release tells whether it was a tap.
  bool waits = elm_config_scroll_thumbscroll_enabled_get();
  if (event->desc != (waits ? EFL_EVENT_POINTER_UP : EFL_EVENT_POINTER_DOWN)) return;
  if (waits && efl_input_processed_get(event->info)) return;
  int button = efl_input_pointer_button_get(event->info);
  if (button != DESKTOP_LEFT_BUTTON && button != DESKTOP_RIGHT_BUTTON) return;
  Eina_Position2D position = efl_input_pointer_position_get(event->info);
  unsigned modifiers = desktop_modifiers_of(event->info);
  bool double_click = efl_input_pointer_double_click_get(event->info);

  DESKTOP_WATCH(widget, view->widget);
  if (!desktop_alive(widget) || efl_ui_widget_disabled_get(widget)) return;
  if (efl_ui_widget_focus_allow_get(widget)) efl_ui_focus_util_focus(widget);
  if (!desktop_alive(widget) || !view->painter) return;

  int index = row_at(view, position.y);
  int x = position.x - efl_gfx_entity_position_get(view->painter).x;
  bool again = double_click && index == view->pressed && !modifiers;
  view->pressed = button == DESKTOP_LEFT_BUTTON ? index : -1;
  if (button == DESKTOP_RIGHT_BUTTON) {
    // A context menu applies to the whole selection, if the click is within it.
    if (index < 0 || !view->provider->selected(widget, index))
      view->provider->choose(widget, index, 0);
  } else if (index < 0) {
    view->provider->choose(widget, index, modifiers);
  } else if (desktop_row_painter_on_arrow(view->painter, &view->rows[index - view->first], x)) {
    view->provider->toggle(widget, index);
  } else if (again) {
    view->provider->activate(widget, index);
  } else {
    view->provider->choose(widget, index, modifiers);
  }
}

// The row that a key leads to, or -1 if it is no such key.
static int destination(const Desktop_Row_View* view, const char* key, int cursor, int last) {
  int height = efl_gfx_entity_size_get(view->widget).h;
  int page = view->row_height ? MAX(height / view->row_height - 1, 1) : 1;
  if (eina_streq(key, "Up")) return MAX(cursor - 1, 0);
  if (eina_streq(key, "Down")) return MIN(cursor + 1, last);
  if (eina_streq(key, "Prior")) return MAX(cursor - page, 0);
  if (eina_streq(key, "Next")) return MIN(cursor + page, last);
  if (eina_streq(key, "Home")) return 0;
  return eina_streq(key, "End") ? last : -1;
}

static void on_key(void* data, const Efl_Event* event) {
  Desktop_Row_View* view = data;
  Eo* widget = view->widget;
  if (efl_input_processed_get(event->info) || efl_ui_widget_disabled_get(widget)) return;
  const char* key = efl_input_key_sym_get(event->info);
  unsigned modifiers = desktop_modifiers_of(event->info);
  int count = view->provider->count(widget);
  if (!count || modifiers & (DESKTOP_ALT | DESKTOP_SUPER)) return;
  int cursor = view->provider->cursor(widget);
  int next = destination(view, key, cursor, count - 1);

  // The provider can end the window and the event with it, so the event is marked first.
  efl_input_processed_set(event->info, EINA_TRUE);
  if (next >= 0) {
    desktop_row_view_reveal(view, next);
    view->provider->choose(widget, next, modifiers & DESKTOP_SHIFT);
  } else if (cursor >= 0 && (eina_streq(key, "Return") || eina_streq(key, "KP_Enter"))) {
    view->provider->activate(widget, cursor);
  } else if (!view->provider->key(widget, key, modifiers)) {
    efl_input_processed_set(event->info, EINA_FALSE);
  }
}

void desktop_row_view_listen(Desktop_Row_View* view) {
  desktop_take_keys(view->widget);
  efl_event_callback_add(view->pad, EFL_EVENT_POINTER_DOWN, on_button, view);
  efl_event_callback_add(view->pad, EFL_EVENT_POINTER_UP, on_button, view);
  efl_event_callback_add(view->widget, EFL_EVENT_KEY_DOWN, on_key, view);
}
