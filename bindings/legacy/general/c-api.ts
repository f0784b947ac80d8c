import { type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  headers: { "Elementary.h": "elementary" },
  types: {
    Efl_Time: { is: "date" },
  },
};
