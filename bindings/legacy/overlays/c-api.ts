/** Widgets that find their own place over others. */
import { NEVER_NULL, plain, same, widget, type HeaderRules } from "../support/c-api";

const AREA = { type: "Efl.Ui.Widget" };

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
    "elm_(notify|hover)_parent_get": { name: "area_get", values: { return: AREA } },
    "elm_(notify|hover)_parent_set": {
      name: "area_set",
      values: { parent: { ...AREA, ...NEVER_NULL } },
    },
    // Only a widget can be told that it has a hover.
    elm_hover_target_set: { values: { target: AREA } },
    elm_hover_target_get: { values: { return: AREA } },
    elm_hover_best_content_location_get: { values: { return: NEVER_NULL } },
    // Deprecated.
    "elm_notify_orient_[gs]et": same("Elm.Notify.align"),
  },
};
