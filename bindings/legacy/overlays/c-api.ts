/** Widgets that find their own place over others. */
import { NEVER_NULL, plain, same, WIDGET, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Notify": widget("elm_notify", "Shows its content over its parent, perhaps for a while.", {
      parent: "Efl.Ui.Widget",
      signals: plain("timeout dismissed block,clicked"),
    }),
    "Elm.Hover": widget(
      "elm_hover",
      "Shows its parts, such as `top` or `middle`, around a target.",
      {
        signals: plain("clicked dismissed"),
      },
    ),
  },
  functions: {
    // `parent` is the object that owns it.
    "elm_(notify|hover)_parent_get": { name: "area_get", values: { return: WIDGET } },
    "elm_(notify|hover)_parent_set": {
      name: "area_set",
      values: { parent: { ...WIDGET, ...NEVER_NULL } },
    },
    // Only a widget can be told that it has a hover.
    elm_hover_target_set: { values: { target: WIDGET } },
    elm_hover_target_get: { values: { return: WIDGET } },
    elm_hover_best_content_location_get: { values: { return: NEVER_NULL } },
    // Deprecated.
    "elm_notify_orient_[gs]et": same("Elm.Notify.align"),
  },
};
