#pragma once

#include <Elementary.h>

/** Gives the text that is shown for a value. */
typedef char* (*Node_Efl_Number_Format)(void* data, double value);

#pragma GCC visibility push(default)

/** Has a function give the text beside the slider, in place of `unitFormat`. Null shows none. */
void node_efl_elm_slider_units_format_function_set(Evas_Object* obj, Node_Efl_Number_Format format,
                                                   void* data);

/** Has a function give the text over the knob, in place of `indicatorFormat`. Null shows none. */
void node_efl_elm_slider_indicator_format_function_set(Evas_Object* obj,
                                                       Node_Efl_Number_Format format, void* data);

/** The text over the knob while it is dragged, as a format such as `%.1f`. */
void node_efl_elm_slider_indicator_format_set(Evas_Object* obj, const char* format);
const char* node_efl_elm_slider_indicator_format_get(const Evas_Object* obj);

/** Has a function give the text for a value from 0 to 1, in place of `unitFormat`. */
void node_efl_elm_progressbar_unit_format_function_set(Evas_Object* obj,
                                                       Node_Efl_Number_Format format, void* data);

#pragma GCC visibility pop
