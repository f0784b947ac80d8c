#include "row_view.h"

#include "desktop_list.eo.h"

typedef struct {
  Desktop_Row_View view;
  unsigned count;
  Desktop_Row_Source row;
  void* row_data;
  Eina_Free_Cb row_free;
  bool multiple;
  Eina_Inarray* selected;  // Indices, ascending.
  Eina_Array* selected_items;
  int cursor;
  int anchor;  // Where a range made with Shift starts.
} Desktop_List_Data;

static Desktop_List_Data* data_of(const Eo* list) {
  return efl_data_scope_get(list, DESKTOP_LIST_CLASS);
}

static int ascending(const void* left, const void* right) {
  unsigned a = *(const unsigned*)left, b = *(const unsigned*)right;
  return (a > b) - (a < b);
}

static unsigned selected_at(const Desktop_List_Data* self, unsigned position) {
  return ((const unsigned*)self->selected->members)[position];
}

static int position_in_selection(const Desktop_List_Data* self, unsigned index) {
  return self->selected->len ? eina_inarray_search_sorted(self->selected, &index, ascending) : -1;
}

// Selects the rows from `first` up to but not including `end`. Returns whether that is a change.
static bool select_range(Desktop_List_Data* self, unsigned first, unsigned end) {
  unsigned length = end - first;
  if (self->selected->len == length &&
      (!length || (selected_at(self, 0) == first && selected_at(self, length - 1) == end - 1))) {
    return false;
  }
  eina_inarray_flush(self->selected);
  unsigned* indices = length ? eina_inarray_grow(self->selected, length) : NULL;
  for (unsigned i = 0; indices && i < length; i++) indices[i] = first + i;
  desktop_row_view_repaint(&self->view);
  return true;
}

static void toggle_selection(Desktop_List_Data* self, unsigned index) {
  int position = position_in_selection(self, index);
  if (position >= 0) {
    eina_inarray_remove_at(self->selected, position);
  } else {
    eina_inarray_insert_sorted(self->selected, &index, ascending);
  }
  desktop_row_view_repaint(&self->view);
}

static unsigned count_rows(Eo* list) { return data_of(list)->count; }

static void describe(Eo* list, unsigned index, Desktop_Row_Look* look) {
  Desktop_List_Data* self = data_of(list);
  if (!self->row) return;
  Desktop_Row row = self->row(self->row_data, index);
  look->text = eina_stringshare_add(row.text);
  look->icon = eina_stringshare_add(row.icon);
  look->detail = eina_stringshare_add(row.detail);
}

static bool is_selected(Eo* list, unsigned index) {
  return position_in_selection(data_of(list), index) >= 0;
}

static int cursor_of(Eo* list) { return data_of(list)->cursor; }

static void choose(Eo* list, int index, unsigned modifiers) {
  Desktop_List_Data* self = data_of(list);
  if (!self->multiple) modifiers = 0;
  if (index < 0 && modifiers) return;
  bool changed = true;
  self->cursor = index;
  if (modifiers & DESKTOP_SHIFT && self->anchor >= 0) {
    changed = select_range(self, MIN(index, self->anchor), MAX(index, self->anchor) + 1);
  } else if (modifiers & DESKTOP_CTRL) {
    self->anchor = index;
    toggle_selection(self, index);
  } else {
    self->anchor = index;
    changed = select_range(self, MAX(index, 0), index + 1);
  }
  if (changed) efl_event_callback_call(list, DESKTOP_LIST_EVENT_SELECTION_CHANGED, NULL);
}

static void activate(Eo* list, unsigned index) {
  efl_event_callback_call(list, DESKTOP_LIST_EVENT_ACTIVATED, &index);
}

static bool on_key(Eo* list, const char* key, unsigned modifiers) {
  Desktop_List_Data* self = data_of(list);
  bool all = modifiers == DESKTOP_CTRL && (eina_streq(key, "a") || eina_streq(key, "A"));
  if (!all || !self->multiple) return false;
  if (self->cursor < 0) self->cursor = self->anchor = 0;
  if (select_range(self, 0, self->count)) {
    efl_event_callback_call(list, DESKTOP_LIST_EVENT_SELECTION_CHANGED, NULL);
  }
  return true;
}

static const Desktop_Row_Provider PROVIDER = {.count = count_rows,
                                              .describe = describe,
                                              .selected = is_selected,
                                              .cursor = cursor_of,
                                              .choose = choose,
                                              .activate = activate,
                                              .key = on_key};

static void _desktop_list_row_set(Eo* obj EINA_UNUSED, Desktop_List_Data* self, void* data,
                                  Desktop_Row_Source row, Eina_Free_Cb free_data) {
  if (self->row_free) self->row_free(self->row_data);
  self->row = row;
  self->row_data = data;
  self->row_free = free_data;
  desktop_row_view_refresh(&self->view);
}

static Eo* _desktop_list_efl_object_constructor(Eo* obj, Desktop_List_Data* self) {
  self->selected = eina_inarray_new(sizeof(unsigned), 0);
  self->cursor = self->anchor = -1;
  obj = efl_constructor(efl_super(obj, DESKTOP_LIST_CLASS));
  if (obj) desktop_row_view_init(&self->view, obj, &PROVIDER);
  return obj;
}

static void _desktop_list_efl_object_invalidate(Eo* obj, Desktop_List_Data* self) {
  desktop_row_view_end(&self->view);
  efl_invalidate(efl_super(obj, DESKTOP_LIST_CLASS));
}

static void _desktop_list_efl_object_destructor(Eo* obj, Desktop_List_Data* self) {
  if (self->row_free) self->row_free(self->row_data);
  eina_inarray_free(self->selected);
  if (self->selected_items) eina_array_free(self->selected_items);
  efl_destructor(efl_super(obj, DESKTOP_LIST_CLASS));
}

static void _desktop_list_count_set(Eo* obj EINA_UNUSED, Desktop_List_Data* self, unsigned count) {
  self->count = MIN(count, INT_MAX / 2);
  unsigned kept = self->selected->len;
  while (kept && selected_at(self, kept - 1) >= self->count) kept--;
  eina_inarray_resize(self->selected, kept);
  if (self->cursor >= (int)self->count) self->cursor = -1;
  if (self->anchor >= (int)self->count) self->anchor = -1;
  desktop_row_view_refresh(&self->view);
}

static unsigned _desktop_list_count_get(const Eo* obj EINA_UNUSED, Desktop_List_Data* self) {
  return self->count;
}

static void _desktop_list_multiple_set(Eo* obj EINA_UNUSED, Desktop_List_Data* self,
                                       Eina_Bool multiple) {
  self->multiple = multiple;
}

static Eina_Bool _desktop_list_multiple_get(const Eo* obj EINA_UNUSED, Desktop_List_Data* self) {
  return self->multiple;
}

static void _desktop_list_selected_index_set(Eo* obj EINA_UNUSED, Desktop_List_Data* self,
                                             int index) {
  if (index < 0 || (unsigned)index >= self->count) index = -1;
  self->cursor = self->anchor = index;
  select_range(self, MAX(index, 0), index + 1);
}

static int _desktop_list_selected_index_get(const Eo* obj EINA_UNUSED, Desktop_List_Data* self) {
  return self->selected->len ? (int)selected_at(self, 0) : -1;
}

static void _desktop_list_selected_indices_set(Eo* obj, Desktop_List_Data* self,
                                               Eina_Array* indices) {
  unsigned given = indices ? eina_array_count(indices) : 0;
  Eina_Inarray* selected = eina_inarray_new(sizeof(unsigned), MIN(given, 4096));
  for (unsigned i = 0; i < given; i++) {
    const unsigned* index = eina_array_data_get(indices, i);
    if (*index < self->count) eina_inarray_push(selected, index);
  }
  if (selected->len) eina_inarray_sort(selected, ascending);
  unsigned *sorted = selected->members, distinct = 0;
  for (unsigned i = 0; i < selected->len; i++) {
    if (!distinct || sorted[i] != sorted[distinct - 1]) sorted[distinct++] = sorted[i];
  }
  eina_inarray_resize(selected, distinct);

  eina_inarray_free(self->selected);
  self->selected = selected;
  // A program that hands back what the user selected must not disturb a range being made.
  if (self->cursor < 0 || !is_selected(obj, self->cursor)) {
    self->cursor = self->anchor = _desktop_list_selected_index_get(obj, self);
  }
  desktop_row_view_repaint(&self->view);
}

// The items point into the selection, so the array is good until that changes.
static Eina_Array* _desktop_list_selected_indices_get(const Eo* obj EINA_UNUSED,
                                                      Desktop_List_Data* self) {
  if (self->selected_items) eina_array_free(self->selected_items);
  self->selected_items = eina_array_new(self->selected->len + 1);
  unsigned* index;
  EINA_INARRAY_FOREACH(self->selected, index) eina_array_push(self->selected_items, index);
  return self->selected_items;
}

static void _desktop_list_refresh(Eo* obj EINA_UNUSED, Desktop_List_Data* self) {
  desktop_row_view_refresh(&self->view);
}

static void _desktop_list_scroll_to(Eo* obj EINA_UNUSED, Desktop_List_Data* self, unsigned index) {
  desktop_row_view_reveal(&self->view, index);
}

#include "desktop_list.eo.c"
