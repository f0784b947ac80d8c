#include "support.h"

// More than any screen shows; laying out a longer line only costs time.
enum { LONGEST_LINE = 1000 };

static void copy_minimum_size(void* widget, const Efl_Event* event) {
  if (!desktop_alive(widget)) return;
  efl_gfx_hint_size_restricted_min_set(widget, efl_gfx_hint_size_combined_min_get(event->object));
}

// The table is a buffer: a widget hands its color to its members, and a legacy widget hands it on
// to rectangles that are meant to be clear.
void desktop_host(Eo* widget, Eo* inner) {
  Eo* table = elm_table_add(widget);
  desktop_fill_table(table, inner);
  efl_ui_widget_focus_allow_set(widget, EINA_FALSE);
  efl_ui_widget_resize_object_set(widget, table);
  efl_event_callback_add(table, EFL_GFX_ENTITY_EVENT_HINTS_CHANGED, copy_minimum_size, widget);
  evas_object_show(table);
}

void desktop_fill_table(Eo* table, Eo* child) {
  evas_object_size_hint_weight_set(child, EVAS_HINT_EXPAND, EVAS_HINT_EXPAND);
  evas_object_size_hint_fill_set(child, EVAS_HINT_FILL, EVAS_HINT_FILL);
  elm_table_pack(table, child, 0, 0, 1, 1);
  evas_object_show(child);
}

static void follow_focus(void* data EINA_UNUSED, const Efl_Event* event) {
  evas_object_focus_set(event->object, efl_ui_focus_object_focus_get(event->object));
}

void desktop_take_keys(Eo* widget) {
  efl_ui_widget_focus_allow_set(widget, EINA_TRUE);
  efl_event_callback_add(widget, EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_CHANGED, follow_focus, NULL);
}

Eo* desktop_window_of(const Eo* object) {
  while (object && !efl_isa(object, EFL_UI_WIN_CLASS)) object = efl_parent_get(object);
  return (Eo*)object;
}

bool desktop_is_hover(const Eo* object) {
  return eina_streq(efl_class_name_get(object), "Elm.Hover");
}

int desktop_scaled(const Eo* widget, int length) {
  double pixels = length * efl_gfx_entity_scale_get(widget) * elm_config_scale_get();
  return pixels >= 1 && pixels <= SHRT_MAX ? (int)pixels : length;
}

char* desktop_line_markup(const char* text) {
  if (!text) text = "";
  int length = 0;
  for (int count = 0; count < LONGEST_LINE && text[length]; count++) {
    eina_unicode_utf8_next_get(text, &length);
  }
  Eina_Strbuf* line = eina_strbuf_new();
  for (int i = 0; i < length; i++) {
    eina_strbuf_append_char(line, (unsigned char)text[i] < ' ' ? ' ' : text[i]);
  }
  eina_strbuf_replace_all(line, "\u2029", " ");
  char* markup = elm_entry_utf8_to_markup(eina_strbuf_string_get(line));
  eina_strbuf_free(line);
  return markup;
}

void desktop_line_set(Eo* widget, const char* text) {
  char* markup = desktop_line_markup(text);
  elm_object_text_set(widget, markup);
  free(markup);
}

void desktop_strings_free(Eina_Array* strings) {
  while (eina_array_count(strings)) eina_stringshare_del(eina_array_pop(strings));
  eina_array_free(strings);
}

void desktop_unwatch(Eo** watched) {
  if (*watched) efl_wref_del(*watched, watched);
  *watched = NULL;
}

bool desktop_alive(const Eo* watched) {
  return watched && !efl_invalidating_get(watched) && !efl_invalidated_get(watched);
}

static void cancel(Desktop_Task* task) {
  if (task->wake) ecore_job_del(task->wake);
  if (task->before_frame) ecore_idle_enterer_del(task->before_frame);
  task->wake = NULL;
  task->before_frame = NULL;
}

static void on_wake(void* data) {
  Desktop_Task* task = data;
  task->wake = NULL;
  cancel(task);
  task->run(task->data);
}

static Eina_Bool on_idle_enter(void* data) {
  Desktop_Task* task = data;
  task->before_frame = NULL;
  cancel(task);
  task->run(task->data);
  return ECORE_CALLBACK_CANCEL;
}

// A job alone can come after the frame, and an idle enterer alone does not wake the loop.
void desktop_task_schedule(Desktop_Task* task) {
  if (task->ended || task->wake) return;
  task->wake = ecore_job_add(on_wake, task);
  task->before_frame = ecore_idle_enterer_before_add(on_idle_enter, task);
}

void desktop_task_end(Desktop_Task* task) {
  cancel(task);
  task->ended = true;
}
