#include "calendar.h"

#include "handle_ends.h"

enum { DAYS = 7, NO_LIMIT = -1 };

void node_efl_elm_calendar_marks_clear(Evas_Object* obj) {
  // A mark's listeners may add or delete marks.
  for (const Eina_List* marks; (marks = elm_calendar_marks_get(obj));) {
    Elm_Calendar_Mark* mark = eina_list_data_get(marks);
    elm_calendar_mark_del(mark);
    node_efl_handle_ended(mark);
  }
}

const Efl_Time* node_efl_elm_calendar_selected_time_get(const Evas_Object* obj) {
  static Efl_Time selected;
  return elm_calendar_selected_time_get(obj, &selected) ? &selected : NULL;
}

const Efl_Time* node_efl_elm_calendar_date_max_get(const Evas_Object* obj) {
  const Efl_Time* last = elm_calendar_date_max_get(obj);
  return last && last->tm_year != NO_LIMIT ? last : NULL;
}

static const char** week_of(const Eina_List* names, const char** week) {
  for (int day = 0; day < DAYS; day++) week[day] = eina_list_nth(names, day);
  return week;
}

void node_efl_elm_calendar_weekdays_names_set(Evas_Object* obj, const Eina_List* names) {
  elm_calendar_weekdays_names_set(obj, week_of(names, (const char* [DAYS]){0}));
}

Eina_List* node_efl_elm_calendar_weekdays_names_get(const Evas_Object* obj) {
  const char** week = elm_calendar_weekdays_names_get(obj);
  Eina_List* names = NULL;
  for (int day = 0; week && day < DAYS; day++) names = eina_list_append(names, week[day]);
  return names;
}

void node_efl_elm_dayselector_weekdays_names_set(Evas_Object* obj, const Eina_List* names) {
  elm_dayselector_weekdays_names_set(obj, week_of(names, (const char* [DAYS]){0}));
}
