// When a slider's indicator gets another format, EFL frees the data of the units' format. So these
// formats are kept on the widget, and EFL is given nothing to free.
#define EFL_BETA_API_SUPPORT
#include "formats.h"

#include <Efl_Ui.h>

typedef struct {
  Node_Efl_Number_Format function;
  void* data;
  Eina_Stringshare* template;
} Format;

static void on_free(void* data, const Efl_Event* event EINA_UNUSED) {
  eina_stringshare_del(((Format*)data)->template);
  free(data);
}

static Format* replace(Eo* widget, const char* key, Format next) {
  Format* format = efl_key_data_get(widget, key);
  if (!format) {
    format = calloc(1, sizeof *format);
    efl_key_data_set(widget, key, format);
    efl_event_callback_add(widget, EFL_EVENT_DESTRUCT, on_free, format);
  }
  eina_stringshare_del(format->template);
  *format = next;
  return format;
}

static Eina_Bool apply(void* data, Eina_Strbuf* text, const Eina_Value value) {
  const Format* format = data;
  double number = 0;
  eina_value_double_convert(&value, &number);
  // guards.ts lets through only templates that take one double.
  if (format->template) return eina_strbuf_append_printf(text, format->template, number);
  char* plain = format->function ? format->function(format->data, number) : NULL;
  char* markup = plain ? elm_entry_utf8_to_markup(plain) : NULL;
  if (markup) eina_strbuf_append(text, markup);
  free(plain);
  free(markup);
  return EINA_TRUE;
}

static const char UNITS[] = "node-efl units";
static const char INDICATOR[] = "node-efl indicator";

static void indicate(Evas_Object* slider, Format next) {
  Format* format = replace(slider, INDICATOR, next);
  efl_ui_format_func_set(efl_part(slider, "indicator"), format, apply, NULL);
  efl_canvas_group_change(slider);
}

void node_efl_elm_slider_units_format_function_set(Evas_Object* obj, Node_Efl_Number_Format format,
                                                   void* data) {
  Format* kept = replace(obj, UNITS, (Format){format, data, NULL});
  efl_ui_format_func_set(obj, format ? kept : NULL, format ? apply : NULL, NULL);
  efl_canvas_group_change(obj);
}

void node_efl_elm_slider_indicator_format_function_set(Evas_Object* obj,
                                                       Node_Efl_Number_Format format, void* data) {
  indicate(obj, (Format){format, data, NULL});
}

void node_efl_elm_slider_indicator_format_set(Evas_Object* obj, const char* format) {
  indicate(obj, (Format){NULL, NULL, eina_stringshare_add(format)});
}

const char* node_efl_elm_slider_indicator_format_get(const Evas_Object* obj) {
  const Format* format = efl_key_data_get(obj, INDICATOR);
  return format ? format->template : NULL;
}

void node_efl_elm_progressbar_unit_format_function_set(Evas_Object* obj,
                                                       Node_Efl_Number_Format format, void* data) {
  // Only this call makes the bar pass on its value as it is, and not as a percentage.
  elm_progressbar_unit_format_function_set(obj, NULL, NULL);
  efl_ui_format_func_set(obj, replace(obj, UNITS, (Format){format, data, NULL}), apply, NULL);
}
