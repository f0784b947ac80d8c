import { plain, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Button": widget("elm_button", "A push button with a label and an icon.", {
      parent: "Efl.Ui.Button",
      instances: ["Efl.Ui.Button_Legacy"],
      signals: plain("clicked pressed repeated unpressed"),
    }),
  },
};
