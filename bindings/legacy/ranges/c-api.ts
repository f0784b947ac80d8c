import { plain, same, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Slider": widget("elm_slider", "Picks a number, or a range, by dragging.", {
      signals: plain("changed delay,changed slider,drag,start slider,drag,stop"),
    }),
    "Elm.Spinner": widget("elm_spinner", "Picks a number by steps, or by typing it.", {
      signals: plain(`changed delay,changed spinner,drag,start spinner,drag,stop
        min,reached max,reached`),
    }),
    "Elm.Actionslider": widget(
      "elm_actionslider",
      "Picks one of the parts `left`, `center` and `right` by dragging.",
      {
        signals: { pos_changed: "string", selected: "string?" },
      },
    ),
    "Elm.Progressbar": widget(
      "elm_progressbar",
      "Shows how far a job has come, or that it goes on.",
      {
        parent: "Efl.Ui.Progressbar",
        instances: ["Efl.Ui.Progressbar_Legacy"],
        signals: plain("changed"),
      },
    ),
  },
  types: {
    Elm_Actionslider_Pos: { flags: true },
    Node_Efl_Number_Format: { name: "Elm.Number_Format" },
  },
  functions: {
    // A value is clamped to the limits that hold when it is set.
    "elm_slider_(value|range)_set": { after: ["Elm.Slider.min_max", "Elm.Slider.range_enabled"] },
    elm_spinner_value_set: {
      after: ["Elm.Spinner.min_max", "Elm.Spinner.round", "Elm.Spinner.base"],
    },
    "elm_(slider|progressbar)_span_size_set": { values: { size: { min: 0, max: 32767 } } },
    elm_progressbar_pulse: { name: "pulsing_set" },
    elm_progressbar_is_pulsing_get: { name: "pulsing_get", after: ["Elm.Progressbar.pulse"] },
    "elm_slider_units_format_function_set(_full)?": same("Elm.Slider.setUnitsFormatFunction"),
    "elm_slider_indicator_format_function_set(_full)?": same(
      "Elm.Slider.setIndicatorFormatFunction",
    ),
    "elm_slider_indicator_format_[gs]et": same("Elm.Slider.indicatorFormat"),
    "elm_progressbar_unit_format_function_set(_full)?": same(
      "Elm.Progressbar.setUnitFormatFunction",
    ),
    "node_efl_elm_(slider|progressbar)_.*_format_function_set": {
      values: { format: { nullable: true, lifetime: "replaced" } },
    },
  },
};
