import { NEVER_NULL, omit, plain, same, widget, type HeaderRules } from "../support/c-api";

const KEEPS_POINTER = "C would keep writing to a variable, which JavaScript cannot lend";

export const rules: HeaderRules = {
  classes: {
    "Elm.Button": widget("elm_button", "A push button with a label and an icon.", {
      parent: "Efl.Ui.Button",
      instances: ["Efl.Ui.Button_Legacy"],
      signals: plain("clicked pressed repeated unpressed"),
    }),
    "Elm.Check": widget("elm_check", "A check box, or with the style `toggle` a switch.", {
      parent: "Efl.Ui.Check",
      instances: ["Efl.Ui.Check_Legacy"],
      signals: plain("changed"),
    }),
    "Elm.Radio": widget("elm_radio", "One choice in a group, which shares one `value`.", {
      parent: "Efl.Ui.Radio",
      instances: ["Efl.Ui.Radio_Legacy"],
      signals: plain("changed"),
    }),
  },
  functions: {
    "elm_button_autorepeat_[gs]et": same("Efl.Ui.Autorepeat.autorepeatEnabled"),
    "elm_button_autorepeat_initial_timeout_[gs]et": same(
      "Efl.Ui.Autorepeat.autorepeatInitialTimeout",
    ),
    "elm_button_autorepeat_gap_timeout_[gs]et": same("Efl.Ui.Autorepeat.autorepeatGapTimeout"),
    "elm_check_selected_[gs]et": same("Efl.Ui.Selectable.selected"),
    elm_check_state_pointer_set: omit(KEEPS_POINTER, '`state`, and the event `"changed"`'),
    elm_radio_value_pointer_set: omit(KEEPS_POINTER, '`value`, and the event `"changed"`'),
    "elm_radio_state_value_[gs]et": same("Efl.Ui.Radio.stateValue"),
    "elm_radio_value_[gs]et": { after: ["Efl.Ui.Radio.state_value"] },
    elm_radio_group_add: { values: { group: { type: "Elm.Radio", ...NEVER_NULL } } },
    elm_radio_selected_object_get: { values: { return: { type: "Elm.Radio" } } },
  },
};
