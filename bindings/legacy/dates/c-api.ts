import { listOf, NEVER_NULL, omit, plain, same, widget, type HeaderRules } from "../support/c-api";

const clock = (member: string) => same(`Efl.Ui.Clock.${member}`);

export const rules: HeaderRules = {
  classes: {
    "Elm.Calendar": widget("elm_calendar", "A month, in which the user picks a day.", {
      signals: plain("changed display,changed"),
    }),
    "Elm.Calendar_Mark": {
      doc: "A marked day of an @Elm.Calendar.",
      prefix: "elm_calendar_mark",
      parent: "Efl.Object",
      handle: { free: "elm_calendar_mark_del", endsWithOwner: true },
      madeBy: "A calendar's markAdd makes one.",
    },
    "Elm.Clock": widget("elm_clock", "A digital clock, whose time the user may set.", {
      signals: plain("changed"),
    }),
    "Elm.Datetime": widget("elm_datetime", "Fields for a date and a time.", {
      parent: "Efl.Ui.Clock",
      instances: ["Efl.Ui.Clock_Legacy"],
    }),
    "Elm.Dayselector": widget("elm_dayselector", "Picks days of the week.", {
      signals: plain("changed"),
    }),
  },
  types: {
    Elm_Calendar_Selectable: { flags: true },
    Elm_Clock_Edit_Mode: { flags: true },
  },
  functions: {
    elm_calendar_mark_add: { values: { return: { move: true, ...NEVER_NULL } } },
    elm_calendar_marks_get: listOf("Elm.Calendar_Mark"),
    elm_calendar_format_function_set: omit(
      "its callback is not told which calendar asks",
      '`part("month_text").text` in a listener of `"display,changed"`',
    ),
    elm_clock_class_get: omit("a class is a JavaScript value", "`Elm.Clock`"),
    elm_clock_time_set: {
      values: { "*": { min: 0, max: 59 }, hrs: { max: 23 } },
    },
    "elm_datetime_format_[gs]et": clock("format"),
    elm_dayselector_weekend_length_set: { values: { length: { max: 7 } } },
    elm_datetime_field_limit_get: clock("getFieldLimit"),
    elm_datetime_field_limit_set: clock("setFieldLimit"),
    elm_datetime_field_visible_get: clock("getFieldVisible"),
    elm_datetime_field_visible_set: clock("setFieldVisible"),
    "elm_datetime_value(_min|_max)?_[gs]et": { values: { "*": NEVER_NULL } },
    elm_datetime_value_set: { after: ["Elm.Datetime.value_min", "Elm.Datetime.value_max"] },
    elm_calendar_marks_clear: same("Elm.Calendar.marksClear"),
    elm_calendar_selected_time_get: same("Elm.Calendar.selectedTime"),
    elm_calendar_date_max_get: same("Elm.Calendar.dateMax"),
    "elm_calendar_(date_min|date_max|selected_time)_set": { values: { "*": NEVER_NULL } },
    elm_calendar_selected_time_set: {
      after: ["Elm.Calendar.date_min", "Elm.Calendar.date_max", "Elm.Calendar.select_mode"],
    },
    elm_calendar_date_min_get: { values: { return: NEVER_NULL } },
    elm_calendar_displayed_time_get: { values: { "*": NEVER_NULL } },
    "elm_calendar_weekdays_names_[gs]et": same("Elm.Calendar.weekdaysNames"),
    elm_dayselector_weekdays_names_set: same("Elm.Dayselector.weekdaysNames"),
    elm_dayselector_weekdays_names_get: listOf("stringshare @move", true),
    node_efl_elm_calendar_weekdays_names_get: listOf("string", true),
    "node_efl_elm_(calendar|dayselector)_weekdays_names_set": {
      values: { names: { type: "list<string>", ...NEVER_NULL } },
    },
    // Deprecated.
    "elm_calendar_day_selection_disabled_[gs]et": same("Elm.Calendar.selectMode"),
  },
};
