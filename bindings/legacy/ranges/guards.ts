/** C hands these formats to printf, with one number. */
import type { Overrides } from "../../../lib/runtime/extend";
import { badArgument, guarded, type Guard } from "../../efl/support/guarded";

function oneNumber(conversions: string): Guard<object> {
  const literal = "(?:[^%]|%%)*";
  const number = `%\\d{0,2}(?:\\.\\d{1,2})?[${conversions}]`;
  const pattern = new RegExp(`^(?:[^%]*|${literal}${number}${literal})$`);
  const problem = badArgument(
    'a format holds one number, such as "%.1f", and beside it "%%" for a percent sign',
  );
  return (_, format: unknown) => typeof format === "string" && !pattern.test(format) && problem;
}

const anyNumber = oneNumber("fFdiuoxX");

export const guards: Overrides = {
  "Elm.Progressbar": guarded({ unitFormat: anyNumber }),
  "Elm.Slider": guarded({ unitFormat: anyNumber, indicatorFormat: oneNumber("fF") }),
  "Elm.Spinner": guarded({ labelFormat: anyNumber }),
};
