import type { Elm } from "#generated/legacy";
import {
  inspecting,
  treeRole,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { toOneLine, toText } from "../support/text";

function spinnerOverride(Generated: Base<Elm.Spinner>): Layer {
  return class extends Generated {
    override specialValueAdd(value: number, label: string): void {
      super.specialValueAdd(value, toOneLine(label));
    }

    override getSpecialValue(value: number): string | null {
      const markup = super.getSpecialValue(value);
      return markup && toText(markup);
    }
  };
}

export const overrides: Overrides = {
  "Elm.Actionslider": treeRole({ controlled: { indicatorPos: ["selected"] } }),
  "Elm.Slider": [
    treeRole({ controlled: { value: ["changed"], range: ["changed"] } }),
    inspecting("value"),
  ],
  "Elm.Spinner": [
    spinnerOverride,
    treeRole({ controlled: { value: ["changed"] } }),
    inspecting("value"),
  ],
};
