#include "support.h"

#include "desktop_clipboard.eo.h"

static const char PLAIN_TEXT[] = "text/plain;charset=utf-8";

static unsigned seat_of(const Eo* widget) {
  Evas* canvas = evas_object_evas_get(widget);
  return evas_device_seat_id_get(evas_default_device_get(canvas, EVAS_DEVICE_CLASS_SEAT));
}

// Any other error means that the clipboard holds no text.
static Eina_Value text_of(void* data EINA_UNUSED, const Eina_Value value,
                          const Eina_Future* future EINA_UNUSED) {
  Eina_Error error = 0;
  if (value.type == EINA_VALUE_TYPE_ERROR) eina_value_get(&value, &error);
  if (error == ETIMEDOUT || error == ECANCELED) return value;
  Eina_Content* content = NULL;
  if (value.type == EINA_VALUE_TYPE_CONTENT) eina_value_pget(&value, &content);
  Eina_Value text = eina_value_string_init(content ? eina_content_data_get(content).mem : "");
  if (content) eina_content_free(content);
  return text;
}

static Eina_Future* _desktop_clipboard_read_text(Efl_Ui_Widget* widget) {
  Eo* window = desktop_window_of(widget);
  if (!window) return efl_loop_future_rejected(efl_main_loop_get(), ECANCELED);
  const char* types[] = {PLAIN_TEXT};
  Eina_Future* answer = efl_ui_selection_get(window, EFL_UI_CNP_BUFFER_COPY_AND_PASTE,
                                             seat_of(window), EINA_C_ARRAY_ITERATOR_NEW(types));
  if (!answer) answer = efl_loop_future_resolved(efl_main_loop_get(), EINA_VALUE_EMPTY);
  return efl_future_then(widget, eina_future_then(answer, text_of, NULL, NULL));
}

static void _desktop_clipboard_write_text(Efl_Ui_Widget* widget, const char* text) {
  if (!*text) {
    efl_ui_selection_clear(widget, EFL_UI_CNP_BUFFER_COPY_AND_PASTE, seat_of(widget));
    return;
  }
  Eina_Slice bytes = {.mem = text, .len = strlen(text) + 1};
  efl_ui_selection_set(widget, EFL_UI_CNP_BUFFER_COPY_AND_PASTE,
                       eina_content_new(bytes, PLAIN_TEXT), seat_of(widget));
}

#include "desktop_clipboard.eo.c"
