#include "support.h"

#include "desktop_combo_box.eo.h"

typedef struct {
  Eo* obj;
  Eo* hoversel;
  Eina_Array* items;
  Eina_Stringshare* placeholder;
  int selected;
  int chosen;
  Desktop_Task rebuild;
  Desktop_Task announce;
} Desktop_Combo_Box_Data;

static const char* selected_text(const Desktop_Combo_Box_Data* self) {
  if (self->selected < 0 || (unsigned)self->selected >= eina_array_count(self->items)) return NULL;
  return eina_array_data_get(self->items, self->selected);
}

static void show_selected(Desktop_Combo_Box_Data* self) {
  const char* text = selected_text(self);
  if (!text) text = self->placeholder;
  // Without any text the button would lose its height.
  if (self->hoversel) desktop_line_set(self->hoversel, text && *text ? text : " ");
}

static Eo* hover_of(const Eo* hoversel) {
  Eo *child, *hover = NULL;
  Eina_Iterator* children = efl_children_iterator_new(elm_hoversel_hover_parent_get(hoversel));
  EINA_ITERATOR_FOREACH(children, child) {
    if (desktop_is_hover(child) && efl_ui_widget_parent_get(child) == hoversel) hover = child;
  }
  eina_iterator_free(children);
  return hover;
}

// Skips the fading, at whose end Elementary reads the chosen item even if that has been deleted.
static void close_list(Desktop_Combo_Box_Data* self) {
  if (!desktop_alive(self->hoversel) || !elm_hoversel_expanded_get(self->hoversel)) return;
  Eo* hover = hover_of(self->hoversel);
  if (!desktop_alive(hover)) return;
  elm_layout_signal_emit(hover, "elm,action,hide,finished", "elm");
  edje_object_message_signal_process(elm_layout_edje_get(hover));
}

static void announce(void* data) {
  Desktop_Combo_Box_Data* self = data;
  DESKTOP_WATCH(combo, self->obj);
  close_list(self);
  if (!desktop_alive(combo)) return;
  int index = self->chosen;
  if (index < 0 || index == self->selected) return;
  self->selected = index;
  show_selected(self);
  efl_event_callback_call(self->obj, DESKTOP_COMBO_BOX_EVENT_CHANGED, &index);
}

// While it fades, the list would swallow the next click anywhere in the window.
static void let_clicks_through(void* data EINA_UNUSED, Eo* hover, void* info EINA_UNUSED) {
  evas_object_pass_events_set(hover, EINA_TRUE);
}

static void on_expanded(void* data EINA_UNUSED, Eo* hoversel, void* info EINA_UNUSED) {
  Eo* hover = hover_of(hoversel);
  if (hover) evas_object_smart_callback_add(hover, "clicked", let_clicks_through, NULL);
}

static void on_selected(void* data, Eo* hoversel EINA_UNUSED, void* item) {
  Desktop_Combo_Box_Data* self = data;
  // The items on screen are about to be replaced, so the position means nothing.
  if (self->rebuild.wake) return;
  self->chosen = (intptr_t)elm_object_item_data_get(item);
  desktop_task_schedule(&self->announce);
}

static void rebuild(void* data) {
  Desktop_Combo_Box_Data* self = data;
  DESKTOP_WATCH(combo, self->obj);
  close_list(self);
  if (!desktop_alive(combo) || !self->hoversel) return;
  elm_hoversel_clear(self->hoversel);
  for (uintptr_t i = 0; i < eina_array_count(self->items); i++) {
    char* markup = desktop_line_markup(eina_array_data_get(self->items, i));
    elm_hoversel_item_add(self->hoversel, markup, NULL, ELM_ICON_NONE, NULL, (void*)i);
    free(markup);
  }
}

static Eo* _desktop_combo_box_efl_object_constructor(Eo* obj, Desktop_Combo_Box_Data* self) {
  self->items = eina_array_new(16);
  obj = efl_constructor(efl_super(obj, DESKTOP_COMBO_BOX_CLASS));
  if (!obj) return NULL;
  self->obj = obj;
  self->selected = -1;
  self->rebuild = (Desktop_Task){.run = rebuild, .data = self};
  self->announce = (Desktop_Task){.run = announce, .data = self};
  efl_wref_add(elm_hoversel_add(obj), &self->hoversel);
  elm_hoversel_hover_parent_set(self->hoversel, elm_object_top_widget_get(obj));
  evas_object_smart_callback_add(self->hoversel, "selected", on_selected, self);
  evas_object_smart_callback_add(self->hoversel, "expanded", on_expanded, NULL);
  desktop_host(obj, self->hoversel);
  efl_gfx_hint_weight_set(obj, 1, 0);
  show_selected(self);
  return obj;
}

static void _desktop_combo_box_efl_object_invalidate(Eo* obj, Desktop_Combo_Box_Data* self) {
  desktop_task_end(&self->rebuild);
  desktop_task_end(&self->announce);
  close_list(self);
  efl_invalidate(efl_super(obj, DESKTOP_COMBO_BOX_CLASS));
}

static void _desktop_combo_box_efl_object_destructor(Eo* obj, Desktop_Combo_Box_Data* self) {
  desktop_unwatch(&self->hoversel);
  desktop_strings_free(self->items);
  eina_stringshare_del(self->placeholder);
  efl_destructor(efl_super(obj, DESKTOP_COMBO_BOX_CLASS));
}

static void _desktop_combo_box_items_set(Eo* obj EINA_UNUSED, Desktop_Combo_Box_Data* self,
                                         Eina_Array* items) {
  unsigned count = items ? eina_array_count(items) : 0;
  bool same = count == eina_array_count(self->items);
  Eina_Array* copy = eina_array_new(count + 1);
  for (unsigned i = 0; i < count; i++) {
    const char* text = eina_array_data_get(items, i);
    text = eina_stringshare_add(text ? text : "");
    eina_array_push(copy, text);
    same = same && text == eina_array_data_get(self->items, i);
  }
  desktop_strings_free(self->items);
  self->items = copy;
  // A declarative program assigns equal items again and again; that must not close the list.
  if (same) return;
  self->chosen = -1;
  show_selected(self);
  desktop_task_schedule(&self->rebuild);
}

static Eina_Array* _desktop_combo_box_items_get(const Eo* obj EINA_UNUSED,
                                                Desktop_Combo_Box_Data* self) {
  return self->items;
}

static void _desktop_combo_box_selected_index_set(Eo* obj EINA_UNUSED, Desktop_Combo_Box_Data* self,
                                                  int index) {
  self->selected = index;
  show_selected(self);
}

static int _desktop_combo_box_selected_index_get(const Eo* obj EINA_UNUSED,
                                                 Desktop_Combo_Box_Data* self) {
  return selected_text(self) ? self->selected : -1;
}

static const char* _desktop_combo_box_selected_item_get(const Eo* obj EINA_UNUSED,
                                                        Desktop_Combo_Box_Data* self) {
  return selected_text(self);
}

static void _desktop_combo_box_placeholder_set(Eo* obj EINA_UNUSED, Desktop_Combo_Box_Data* self,
                                               const char* text) {
  eina_stringshare_replace(&self->placeholder, text);
  show_selected(self);
}

static const char* _desktop_combo_box_placeholder_get(const Eo* obj EINA_UNUSED,
                                                      Desktop_Combo_Box_Data* self) {
  return self->placeholder;
}

#include "desktop_combo_box.eo.c"
