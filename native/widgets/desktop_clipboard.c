#include "support.h"

#include "desktop_clipboard.eo.h"

static const char PLAIN_TEXT[] = "text/plain;charset=utf-8";

static unsigned seat_of(const Eo* widget) {
  Evas* canvas = evas_object_evas_get(widget);
  return evas_device_seat_id_get(evas_default_device_get(canvas, EVAS_DEVICE_CLASS_SEAT));
}

// EFL reports a clipboard without text as a number, an error or no future, depending on the engine.
static Eina_Value to_text(void* data EINA_UNUSED, const Eina_Value value,
                          const Eina_Future* future EINA_UNUSED) {
  if (value.type != EINA_VALUE_TYPE_CONTENT) return eina_value_string_init("");
  Eina_Content* content = eina_value_to_content(&value);
  Eina_Slice bytes = eina_content_data_get(content);
  char* text = strndup(bytes.len ? bytes.mem : "", bytes.len);
  Eina_Value result = eina_value_string_init(text);
  free(text);
  eina_content_free(content);
  return result;
}

static Eina_Future* _desktop_clipboard_read_text(Efl_Ui_Widget* widget) {
  const char* types[] = {PLAIN_TEXT};
  Eina_Future* content = efl_ui_selection_get(widget, EFL_UI_CNP_BUFFER_COPY_AND_PASTE,
                                              seat_of(widget), EINA_C_ARRAY_ITERATOR_NEW(types));
  if (!content) content = efl_loop_future_resolved(efl_main_loop_get(), EINA_VALUE_EMPTY);
  return efl_future_then(widget, eina_future_then(content, to_text, NULL, NULL));
}

static void _desktop_clipboard_write_text(Efl_Ui_Widget* widget, const char* text) {
  Eina_Slice bytes = {.mem = text, .len = strlen(text) + 1};
  efl_ui_selection_set(widget, EFL_UI_CNP_BUFFER_COPY_AND_PASTE,
                       eina_content_new(bytes, PLAIN_TEXT), seat_of(widget));
}

#include "desktop_clipboard.eo.c"
