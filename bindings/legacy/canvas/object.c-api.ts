import { same, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  headers: { "Evas.h": "evas" },
  types: {
    Evas_Object: { is: "Efl.Canvas.Object" },
    Eo: { is: "Efl.Canvas.Object" },
  },
  classes: {
    "Evas.Object": {
      doc: "What every object of the legacy API has beyond @Efl.Canvas.Object.",
      kind: "mixin",
      parent: "Efl.Canvas.Object",
      prefix: "evas_object",
    },
  },
  functions: {
    "evas_object_(show|hide|visible_get)": same("Efl.Gfx.Entity.visible"),
  },
};
