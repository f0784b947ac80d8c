#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

/** Deletes all marks. `marksDraw` shows the change. */
void node_efl_elm_calendar_marks_clear(Evas_Object* obj);

/** The selected day, or null if the mode lets none be selected. */
const Efl_Time* node_efl_elm_calendar_selected_time_get(const Evas_Object* obj);

/** The last day that can be selected, or null if there is no limit. */
const Efl_Time* node_efl_elm_calendar_date_max_get(const Evas_Object* obj);

/** The seven names over the columns, from Sunday on. */
void node_efl_elm_calendar_weekdays_names_set(Evas_Object* obj, const Eina_List* names);
Eina_List* node_efl_elm_calendar_weekdays_names_get(const Evas_Object* obj);

/** The seven names on the buttons, from Sunday on. */
void node_efl_elm_dayselector_weekdays_names_set(Evas_Object* obj, const Eina_List* names);

#pragma GCC visibility pop
