/** What Elementary's own screen reader says, while `Elm.Config.access` is on. */
import { ELEMENTARY, same, UNUSED, type HeaderRules, type ValueRule } from "../support/c-api";

/** The enums start with a member of -1, and C uses them as indices. */
const upTo = (max: number): ValueRule => ({ min: 0, max });
const ACTION = upTo(9);
const CALLBACK: ValueRule = { nullable: true, lifetime: "replaced" };

export const rules: HeaderRules = {
  types: {
    Elm_Access_Action_Info: { values: { highlight_cycle: UNUSED } },
  },
  classes: {
    "Elm.Readable": {
      doc: "What Elementary's own screen reader says of a widget, and can do with it.",
      kind: "mixin",
      parent: "Efl.Ui.Widget",
    },
    "Elm.Access": {
      doc: "Stands for an object that is no widget in Elementary's own screen reader.",
      prefix: "elm_access",
      parent: "Efl.Ui.Widget",
      extensions: ["Elm.Readable"],
      madeBy: "Elm.Access.objectRegister makes one.",
      init: ELEMENTARY,
    },
  },
  functions: {
    "elm_access_object_(register|unregister|get)": { static: true },
    "elm_access_object_(register|get)": { values: { return: { type: "Elm.Access" } } },
    elm_access_object_register: { values: { parent: { type: "Efl.Ui.Widget" } } },

    // As methods, their callbacks end with the widget.
    "elm_access_(info_.*|activate_cb_set|action.*|highlight_.*)": { class: "Elm.Readable" },
    "elm_access_info_(get|set|cb_set)": {
      values: { type: { type: "Elm_Access_Info_Type", ...upTo(3) } },
    },
    elm_access_info_get: { name: "access_text_get" },
    elm_access_info_set: { name: "access_text_set" },
    elm_access_info_cb_set: {
      name: "access_text_cb_set",
      values: { func: { ...CALLBACK, callback: { obj: UNUSED } } },
    },
    elm_access_activate_cb_set: {
      name: "access_activate_cb_set",
      values: { func: { ...CALLBACK, callback: { item: UNUSED } } },
    },
    elm_access_action: { name: "access_action", values: { type: ACTION } },
    elm_access_action_cb_set: {
      name: "access_action_cb_set",
      values: { type: ACTION, cb: { ...CALLBACK, callback: { obj: UNUSED } } },
    },
    elm_access_external_info_get: same("Elm.Readable.getAccessText"),
    elm_access_external_info_set: same("Elm.Readable.setAccessText"),
    elm_access_highlight_set: { name: "access_highlight" },
    elm_access_highlight_next_set: { name: "access_highlight_next_set", values: { dir: upTo(1) } },
  },
};
