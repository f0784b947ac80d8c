#include "support.h"

#include "desktop_clipboard.eo.h"

static const char PLAIN_TEXT[] = "text/plain;charset=utf-8";
static const char READING[] = "desktop.clipboard_reading";

enum { PATIENCE_SECONDS = 5 };

static unsigned seat_of(const Eo* widget) {
  Evas* canvas = evas_object_evas_get(widget);
  return evas_device_seat_id_get(evas_default_device_get(canvas, EVAS_DEVICE_CLASS_SEAT));
}

// EFL serves one request at a time for each window, and does not expect it to be cancelled. So
// readers share the request, and each has a promise of its own.
typedef struct {
  Eo* window;
  Eina_List* promises;
  Ecore_Timer* patience;
} Reading;

static void settle(Reading* reading, const char* text) {
  if (reading->window) efl_key_data_set(reading->window, READING, NULL);
  desktop_unwatch(&reading->window);
  if (reading->patience) ecore_timer_del(reading->patience);
  reading->patience = NULL;
  Eina_Promise* promise;
  EINA_LIST_FREE(reading->promises, promise) {
    eina_promise_resolve(promise,
                         text ? eina_value_string_init(text) : eina_value_error_init(ETIMEDOUT));
  }
}

static Eina_Bool on_timeout(void* data) {
  Reading* reading = data;
  reading->patience = NULL;
  settle(reading, NULL);
  return ECORE_CALLBACK_CANCEL;
}

// EFL reports a clipboard without text as a number or as an error, depending on the engine.
static Eina_Value on_answer(void* reading, const Eina_Value value,
                            const Eina_Future* future EINA_UNUSED) {
  Eina_Content* content = NULL;
  if (value.type == EINA_VALUE_TYPE_CONTENT) eina_value_pget(&value, &content);
  Eina_Slice bytes = content ? eina_content_data_get(content) : (Eina_Slice){0};
  char* text = strndup(bytes.len ? bytes.mem : "", bytes.len);
  settle(reading, text);
  free(text);
  free(reading);
  if (content) eina_content_free(content);
  return EINA_VALUE_EMPTY;
}

static void on_cancel(void* data, const Eina_Promise* promise) {
  Reading* reading = data;
  reading->promises = eina_list_remove(reading->promises, promise);
}

// Without a display server, each request releases the names of the offered types once too often.
static void hold_type_names(const char* offered) {
  const char* type;
  Eina_Iterator* types = eina_content_converter_possible_conversions(eina_stringshare_add(offered));
  EINA_ITERATOR_FOREACH(types, type) eina_stringshare_ref(type);
  eina_iterator_free(types);
}

static Eina_Future* request(Eo* window) {
  Efl_Ui_Cnp_Buffer buffer = EFL_UI_CNP_BUFFER_COPY_AND_PASTE;
  const char* types[] = {PLAIN_TEXT};
  hold_type_names(PLAIN_TEXT);
  hold_type_names("application/x-elementary-markup");
  // On X11 a request that nobody can serve is never answered.
  bool empty = elm_win_xwindow_get(window) &&
               !efl_ui_selection_has_selection(window, buffer, seat_of(window));
  Eina_Future* answer = empty ? NULL
                              : efl_ui_selection_get(window, buffer, seat_of(window),
                                                     EINA_C_ARRAY_ITERATOR_NEW(types));
  return answer ? answer : efl_loop_future_resolved(efl_main_loop_get(), EINA_VALUE_EMPTY);
}

static Eina_Future* _desktop_clipboard_read_text(Efl_Ui_Widget* widget) {
  Eo* window = desktop_window_of(widget);
  if (!window) return efl_loop_future_rejected(efl_main_loop_get(), ECANCELED);
  Reading* reading = efl_key_data_get(window, READING);
  if (!reading) {
    reading = calloc(1, sizeof *reading);
    if (!reading) return efl_loop_future_rejected(efl_main_loop_get(), ENOMEM);
    efl_wref_add(window, &reading->window);
    efl_key_data_set(window, READING, reading);
    reading->patience = ecore_timer_add(PATIENCE_SECONDS, on_timeout, reading);
    eina_future_then(request(window), on_answer, reading, NULL);
  }
  Eina_Promise* promise =
      eina_promise_new(efl_loop_future_scheduler_get(efl_main_loop_get()), on_cancel, reading);
  reading->promises = eina_list_append(reading->promises, promise);
  return efl_future_then(widget, eina_future_new(promise));
}

static void _desktop_clipboard_write_text(Efl_Ui_Widget* widget, const char* text) {
  // On X11 a request for empty text is never answered.
  if (!*text) {
    efl_ui_selection_clear(widget, EFL_UI_CNP_BUFFER_COPY_AND_PASTE, seat_of(widget));
    return;
  }
  Eina_Slice bytes = {.mem = text, .len = strlen(text) + 1};
  efl_ui_selection_set(widget, EFL_UI_CNP_BUFFER_COPY_AND_PASTE,
                       eina_content_new(bytes, PLAIN_TEXT), seat_of(widget));
}

#include "desktop_clipboard.eo.c"
