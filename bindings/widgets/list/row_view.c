#include "row_view.h"

// Leaves Evas room to add a position to a height without overflow.
enum { TALLEST_CONTENT = INT_MAX / 2, MOST_ROWS_IN_VIEW = 1000 };

static Eina_Rect region_of(const Desktop_Row_View* view) {
  Eina_Rect region = EINA_RECT_EMPTY();
  elm_scroller_region_get(view->scroller, &region.x, &region.y, &region.w, &region.h);
  region.y = MAX(region.y, 0);
  return region;
}

// The rows stay where they were last drawn until the next update, so that no gap shows meanwhile.
static void lay_out(Eo* content, Evas_Object_Box_Data* box EINA_UNUSED, void* data) {
  Desktop_Row_View* view = data;
  if (!view->painter || !view->pad || !view->scroller) return;
  Eina_Rect area = efl_gfx_entity_geometry_get(content);
  Eina_Rect region = region_of(view);
  int top = area.y + region.y;
  int height = MAX(region.h - view->offset, (int)view->count * view->row_height);
  evas_object_geometry_set(view->pad, area.x, top, area.w, region.h);
  evas_object_geometry_set(view->painter, area.x, top + view->offset, area.w, height);
}

static void on_moved(void* data, const Efl_Event* event) {
  evas_object_smart_changed(event->object);
  desktop_row_view_repaint(data);
}

static void on_resized(void* view, const Efl_Event* event EINA_UNUSED) {
  desktop_row_view_repaint(view);
}

// A new theme or scale changes the height of a row.
static void on_theme_changed(void* data, Eo* scroller EINA_UNUSED, void* info EINA_UNUSED) {
  Desktop_Row_View* view = data;
  view->row_height = 0;
  desktop_row_view_repaint(view);
}

static void free_rows(Desktop_Row_Look* rows, unsigned count) {
  for (unsigned i = 0; i < count; i++) desktop_row_look_clear(&rows[i]);
  free(rows);
}

// Brings the scroller up to date with the count. Layout can run the program's overrides.
static bool size_content(Desktop_Row_View* view, Eo* const* widget) {
  Evas* canvas = evas_object_evas_get(*widget);
  evas_smart_objects_calculate(canvas);
  if (!desktop_alive(*widget) || !view->content || !view->painter) return false;
  if (!view->row_height) {
    // After a change of theme that leaves its size alone, genlist would not draw its items again.
    desktop_row_painter_show(view->painter, NULL, 0);
    view->row_height = desktop_row_painter_row_height(view->painter);
  }
  int64_t height = (int64_t)view->provider->count(*widget) * view->row_height;
  height = MIN(height, TALLEST_CONTENT);
  if (efl_gfx_hint_size_combined_min_get(view->content).h == height) return true;
  evas_object_size_hint_min_set(view->content, 0, height);
  evas_smart_objects_calculate(canvas);
  return desktop_alive(*widget);
}

static void scroll_to_revealed(Desktop_Row_View* view) {
  if (view->reveal < 0 || region_of(view).h <= 0) return;
  int64_t top = (int64_t)view->reveal * view->row_height;
  view->reveal = -1;
  elm_scroller_region_show(view->scroller, 0, MIN(top, TALLEST_CONTENT), 0, view->row_height);
}

// Moves the rows that stay in view into `rows`, and asks for the others.
static bool gather(Desktop_Row_View* view, Eo* const* widget, Desktop_Row_Look* rows,
                   unsigned first, unsigned count) {
  bool reuse = !view->outdated;
  view->outdated = false;
  for (unsigned i = 0; i < count; i++) {
    unsigned index = first + i;
    if (reuse && index >= view->first && index < view->first + view->count) {
      rows[i] = view->rows[index - view->first];
      view->rows[index - view->first] = (Desktop_Row_Look){0};
    } else if (index < view->provider->count(*widget)) {
      view->provider->describe(*widget, index, &rows[i]);
      if (!desktop_alive(*widget)) return false;
    }
  }
  for (unsigned i = 0; i < count; i++)
    rows[i].selected = view->provider->selected(*widget, first + i);
  return true;
}

static void update(void* data) {
  Desktop_Row_View* view = data;
  DESKTOP_WATCH(widget, view->widget);
  if (view->provider->prepare) view->provider->prepare(widget);
  if (!desktop_alive(widget) || !size_content(view, &widget) || !view->scroller) return;
  int row_height = view->row_height;
  if (!row_height) return;
  scroll_to_revealed(view);

  Eina_Rect region = region_of(view);
  unsigned total = view->provider->count(widget);
  // An even first row keeps the genlist's stripes in place.
  unsigned first = MIN((unsigned)(region.y / row_height), total) & ~1u;
  // The same number of rows at every position, so that scrolling adds and removes no items.
  unsigned count = region.h > 0 ? MIN(region.h / row_height + 3, MOST_ROWS_IN_VIEW) : 0;
  count = MIN(count, total - first);

  Desktop_Row_Look* rows = calloc(MAX(count, 1), sizeof *rows);
  if (!rows) return;
  if (!gather(view, &widget, rows, first, count) || !view->painter || !view->content) {
    free_rows(rows, count);
    return;
  }
  free_rows(view->rows, view->count);
  view->rows = rows;
  view->first = first;
  view->count = count;
  view->offset = MAX((int)first * row_height - region.y, -2 * row_height);
  desktop_row_painter_show(view->painter, rows, count);
  evas_object_smart_changed(view->content);
}

void desktop_row_view_repaint(Desktop_Row_View* view) { desktop_task_schedule(&view->update); }

void desktop_row_view_refresh(Desktop_Row_View* view) {
  view->outdated = true;
  desktop_row_view_repaint(view);
}

void desktop_row_view_reveal(Desktop_Row_View* view, unsigned index) {
  view->reveal = MIN(index, INT_MAX);
  desktop_row_view_repaint(view);
}

static bool row_in_view(const Desktop_Rows_In_View* readable, unsigned place,
                        Desktop_Row_In_View* row) {
  const Desktop_Row_View* view = (const Desktop_Row_View*)readable;
  if (place >= view->count || !view->painter) return false;
  const Desktop_Row_Look* look = &view->rows[place];
  int index = view->first + place;
  *row = (Desktop_Row_In_View){
      .index = index,
      .count = MIN(view->provider->count(view->widget), INT_MAX),
      .y = efl_gfx_entity_position_get(view->painter).y + (int)place * view->row_height,
      .h = view->row_height,
      .depth = look->depth,
      .arrow = look->arrow,
      .selected = look->selected,
      .is_cursor = view->provider->cursor(view->widget) == index,
      .text = look->text,
      .detail = look->detail};
  return true;
}

void desktop_row_view_init(Desktop_Row_View* view, Eo* widget,
                           const Desktop_Row_Provider* provider) {
  *view = (Desktop_Row_View){.readable = {row_in_view},
                             .widget = widget,
                             .provider = provider,
                             .update = {.run = update, .data = view},
                             .reveal = -1,
                             .pressed = -1};
  efl_key_data_set(widget, DESKTOP_ROWS_IN_VIEW, view);
  Evas* canvas = evas_object_evas_get(widget);
  efl_wref_add(elm_scroller_add(widget), &view->scroller);
  elm_scroller_policy_set(view->scroller, ELM_SCROLLER_POLICY_OFF, ELM_SCROLLER_POLICY_AUTO);
  elm_scroller_bounce_set(view->scroller, EINA_FALSE, EINA_FALSE);
  elm_object_tree_focus_allow_set(view->scroller, EINA_FALSE);

  efl_wref_add(evas_object_box_add(canvas), &view->content);
  efl_wref_add(desktop_row_painter_add(view->scroller), &view->painter);
  efl_wref_add(evas_object_rectangle_add(canvas), &view->pad);
  evas_object_color_set(view->pad, 0, 0, 0, 0);
  evas_object_show(view->pad);
  efl_ui_widget_sub_object_add(view->scroller, view->pad);
  evas_object_box_layout_set(view->content, lay_out, view, NULL);
  evas_object_box_append(view->content, view->painter);
  evas_object_box_append(view->content, view->pad);
  evas_object_size_hint_weight_set(view->content, EVAS_HINT_EXPAND, EVAS_HINT_EXPAND);
  elm_object_content_set(view->scroller, view->content);
  efl_event_callback_add(view->content, EFL_GFX_ENTITY_EVENT_POSITION_CHANGED, on_moved, view);
  efl_event_callback_add(view->scroller, EFL_GFX_ENTITY_EVENT_SIZE_CHANGED, on_resized, view);
  evas_object_smart_callback_add(view->scroller, "theme,changed", on_theme_changed, view);

  desktop_host(widget, view->scroller);
  desktop_row_view_listen(view);
  desktop_row_view_repaint(view);
}

void desktop_row_view_end(Desktop_Row_View* view) {
  desktop_task_end(&view->update);
  desktop_unwatch(&view->scroller);
  desktop_unwatch(&view->content);
  desktop_unwatch(&view->pad);
  desktop_unwatch(&view->painter);
  free_rows(view->rows, view->count);
  view->rows = NULL;
  view->count = 0;
}
