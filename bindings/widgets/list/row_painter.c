#include "row_painter.h"

enum { ICON_SIZE = 16, INDENT = 16, MARGIN = 4, DEEPEST_INDENT = 100 };

static const char ICON[] = "desktop.icon";
static const char ARROW[] = "desktop.arrow";
static const char SELECTED_TEXT[] = "/fg/selected/list/item";

void desktop_row_look_clear(Desktop_Row_Look* look) {
  eina_stringshare_del(look->text);
  eina_stringshare_del(look->icon);
  eina_stringshare_del(look->detail);
  *look = (Desktop_Row_Look){0};
}

static int indent_of(const Eo* painter, const Desktop_Row_Look* row) {
  return desktop_scaled(painter, INDENT) * MIN(row->depth, DEEPEST_INDENT);
}

bool desktop_row_painter_on_arrow(const Eo* painter, const Desktop_Row_Look* row, int x) {
  x -= indent_of(painter, row);
  return row->arrow >= DESKTOP_COLLAPSED && x >= 0 &&
         x < desktop_scaled(painter, ICON_SIZE + MARGIN);
}

// An icon is looked up only when its name changes, which scrolling seldom brings about.
static void place_icon(Eo* painter, Eo* grid, const char* role, const char* name, int x, int size) {
  Eo* icon = efl_key_data_get(grid, role);
  if (icon && !eina_streq(name, elm_icon_standard_get(icon))) {
    elm_grid_unpack(grid, icon);
    evas_object_del(icon);
    icon = NULL;
  }
  if (!icon && name && *name) {
    icon = elm_icon_add(painter);
    elm_icon_standard_set(icon, name);
    elm_grid_pack(grid, icon, x, 0, size, size);
    evas_object_show(icon);
  }
  efl_key_data_set(grid, role, icon);
  if (icon) elm_grid_pack_set(icon, x, 0, size, size);
}

// The indent, the arrow and the icon.
static Eo* start_of(Eo* painter, const Desktop_Row_Look* row, Eo* grid) {
  if (!grid) grid = elm_grid_add(painter);
  int size = desktop_scaled(painter, ICON_SIZE);
  int x = indent_of(painter, row);
  const char* arrow = row->arrow == DESKTOP_COLLAPSED  ? "arrow_right"
                      : row->arrow == DESKTOP_EXPANDED ? "arrow_down"
                                                       : NULL;
  place_icon(painter, grid, ARROW, arrow, x, size);
  if (row->arrow != DESKTOP_NO_ARROW) x += size + desktop_scaled(painter, MARGIN) / 2;
  place_icon(painter, grid, ICON, row->icon, x, size);
  if (row->icon) x += size;
  elm_grid_size_set(grid, MAX(x, 1), size);
  evas_object_size_hint_min_set(grid, x, size);
  evas_object_size_hint_max_set(grid, x, size);
  return grid;
}

static Eo* end_of(Eo* painter, const Desktop_Row_Look* row, Eo* label) {
  if (!row->detail) return NULL;
  if (!label) label = elm_label_add(painter);
  char* text = desktop_line_markup(row->detail);
  char color[24] = "";
  int r, g, b, a;
  if (row->selected &&
      edje_object_color_class_get(elm_layout_edje_get(painter), SELECTED_TEXT, &r, &g, &b, &a, NULL,
                                  NULL, NULL, NULL, NULL, NULL, NULL, NULL)) {
    snprintf(color, sizeof color, "<color=#%02x%02x%02x%02x>", r, g, b, a);
  }
  // The spaces keep the text clear of the scrollbar, which lies over the rows.
  const char* markup = eina_stringshare_printf("%s%s&nbsp;&nbsp;&nbsp;", color, text);
  elm_object_text_set(label, markup);
  eina_stringshare_del(markup);
  free(text);
  return label;
}

static Eo* content_of(void* row, Eo* painter, const char* part, Eo* old) {
  if (eina_streq(part, "elm.swallow.icon")) return start_of(painter, row, old);
  return eina_streq(part, "elm.swallow.end") ? end_of(painter, row, old) : NULL;
}

static char* text_of(void* row, Eo* painter EINA_UNUSED, const char* part EINA_UNUSED) {
  const char* text = ((Desktop_Row_Look*)row)->text;
  // The first row gives all others their height, and would be too low without text.
  return desktop_line_markup(text && *text ? text : " ");
}

static void free_row(void* row, Eo* painter EINA_UNUSED) {
  desktop_row_look_clear(row);
  free(row);
}

static const Elm_Genlist_Item_Class* row_class(void) {
  static Elm_Genlist_Item_Class* klass;
  if (klass) return klass;
  klass = elm_genlist_item_class_new();
  klass->item_style = "default";
  klass->func.text_get = text_of;
  klass->func.reusable_content_get = content_of;
  klass->func.del = free_row;
  return klass;
}

static void show_selection(void* data EINA_UNUSED, Eo* painter EINA_UNUSED, void* item) {
  const Desktop_Row_Look* row = elm_object_item_data_get(item);
  elm_object_item_signal_emit(item, row->selected ? "elm,state,selected" : "elm,state,unselected",
                              "elm");
}

static void repaint(Eo* painter, Elm_Object_Item* item, const Desktop_Row_Look* row) {
  Desktop_Row_Look* shown = elm_object_item_data_get(item);
  bool text = eina_stringshare_replace(&shown->text, row->text);
  bool detail = eina_stringshare_replace(&shown->detail, row->detail);
  bool start = eina_stringshare_replace(&shown->icon, row->icon) || shown->depth != row->depth ||
               shown->arrow != row->arrow;
  bool selection = shown->selected != row->selected;
  shown->depth = row->depth;
  shown->arrow = row->arrow;
  shown->selected = row->selected;

  // Genlist asks by itself for a row that it has yet to draw.
  Eo* grid = elm_object_item_part_content_get(item, "elm.swallow.icon");
  if (!grid) return;
  if (text) elm_genlist_item_fields_update(item, "elm.text", ELM_GENLIST_ITEM_FIELD_TEXT);
  // Contents are changed in place: genlist lists a reused one again with every update.
  if (start) start_of(painter, shown, grid);
  Eo* label = elm_object_item_part_content_get(item, "elm.swallow.end");
  if (label && shown->detail) {
    if (detail || selection) end_of(painter, shown, label);
  } else if (detail) {
    elm_genlist_item_fields_update(item, "elm.swallow.end", ELM_GENLIST_ITEM_FIELD_CONTENT);
  }
  if (selection) show_selection(NULL, painter, item);
}

void desktop_row_painter_show(Eo* painter, const Desktop_Row_Look* rows, unsigned count) {
  while (elm_genlist_items_count(painter) > count) {
    elm_object_item_del(elm_genlist_last_item_get(painter));
  }
  Elm_Object_Item* item = elm_genlist_first_item_get(painter);
  for (unsigned i = 0; i < count; i++) {
    if (item) {
      repaint(painter, item, &rows[i]);
      item = elm_genlist_item_next_get(item);
      continue;
    }
    Desktop_Row_Look* copy = malloc(sizeof *copy);
    if (!copy) return;
    *copy = rows[i];
    eina_stringshare_ref(copy->text);
    eina_stringshare_ref(copy->icon);
    eina_stringshare_ref(copy->detail);
    elm_genlist_item_append(painter, row_class(), copy, NULL, ELM_GENLIST_ITEM_NONE, NULL, NULL);
  }
}

// Measured as genlist measures it, on the theme's row, since there may be no item to ask.
int desktop_row_painter_row_height(Eo* painter) {
  Eo* row = elm_layout_add(painter);
  elm_layout_theme_set(row, "genlist", "item_compress/default", "default");
  elm_object_part_text_set(row, "elm.text", " ");
  Eo* start = start_of(painter, &(Desktop_Row_Look){0}, NULL);
  elm_object_part_content_set(row, "elm.swallow.icon", start);
  int width = -1, height = -1;
  elm_coords_finger_size_adjust(1, &width, 1, &height);
  edje_object_size_min_restricted_calc(elm_layout_edje_get(row), NULL, &height, width, height);
  evas_object_del(row);
  return MAX(height, 1);
}

Eo* desktop_row_painter_add(Eo* parent) {
  Eo* painter = elm_genlist_add(parent);
  elm_genlist_homogeneous_set(painter, EINA_TRUE);
  elm_genlist_mode_set(painter, ELM_LIST_COMPRESS);
  elm_scroller_policy_set(painter, ELM_SCROLLER_POLICY_OFF, ELM_SCROLLER_POLICY_OFF);
  evas_object_pass_events_set(painter, EINA_TRUE);
  elm_object_focus_allow_set(painter, EINA_FALSE);
  elm_object_tree_focus_allow_set(painter, EINA_FALSE);
  evas_object_smart_callback_add(painter, "realized", show_selection, NULL);
  evas_object_show(painter);
  return painter;
}
