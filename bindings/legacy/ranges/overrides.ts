import type { Elm } from "#generated/legacy";
import {
  inspecting,
  treeRole,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { toOneLine, toText } from "../support/text";

function sliderOverride(Generated: Base<Elm.Slider>): Layer {
  return class extends Generated {
    // This replaces C's own format, whose free function would get the data of `unitFormat`.
    static finalized(slider: Elm.Slider): void {
      slider.indicatorFormat = "%0.2f";
    }

    // C reads the value back from the knob's position, which makes 28.999999999999996 of 29.
    override get value(): number {
      return Number(super.value.toPrecision(15));
    }

    override set value(value: number) {
      super.value = value;
    }
  };
}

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
    sliderOverride,
    treeRole({ controlled: { value: ["changed"], range: ["changed"] } }),
    inspecting("value"),
  ],
  "Elm.Spinner": [
    spinnerOverride,
    treeRole({ controlled: { value: ["changed"] } }),
    inspecting("value"),
  ],
};
