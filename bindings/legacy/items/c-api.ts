/** What the items of all widgets share. */
import { same, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  types: {
    Elm_Object_Item: { is: "item" },
    Elm_Widget_Item: { is: "item" },
  },
  classes: {
    "Elm.Object_Item": {
      doc: "An entry of a widget, such as a row of a list. It ends with its widget at the latest.",
      prefix: "elm_object_item",
      parent: "Efl.Object",
      instances: ["Elm.Widget.Item"],
      item: "Elm.Object_Item",
      madeBy: "A method of its widget makes an item.",
    },
  },
  functions: {
    elm_object_item_del: same("Elm.ObjectItem.delete"),
  },
};
