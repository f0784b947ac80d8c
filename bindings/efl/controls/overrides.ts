import type { Efl } from "#generated/efl";
import { inspecting, type AnyValue, type Base, type Overrides } from "../../../lib/runtime/extend";

// Each widget passes one type of value to its format function, and declares the property with it.
function anyFormat(Generated: Base<Efl.Ui.Format>) {
  abstract class Retyped extends Generated {
    /**
     * Gives the text for a value, whose type depends on the widget. When it returns null,
     * {@link Efl.Ui.Format.formatString} is used.
     * @constructorKey getter
     */
    abstract override get formatFunc(): ((value: never) => string | null) | null;
    abstract override set formatFunc(value: ((value: AnyValue) => string | null) | null);
  }
  return Retyped;
}

function dateFormat(Generated: Base<Efl.Ui.Calendar>) {
  abstract class Retyped extends Generated {
    /**
     * Gives the title for the month that is shown. When it returns null,
     * {@link Efl.Ui.Format.formatString} is used.
     */
    abstract override get formatFunc(): ((value: Date) => string | null) | null;
    abstract override set formatFunc(value: ((value: Date) => string | null) | null);
  }
  return Retyped;
}

function numberFormat(Generated: Base<Efl.Ui.Spin>) {
  abstract class Retyped extends Generated {
    /**
     * Gives the text for the number that is shown: the value, or in `Tags` how many are hidden.
     * When it returns null, {@link Efl.Ui.Format.formatString} is used.
     */
    abstract override get formatFunc(): ((value: number) => string | null) | null;
    abstract override set formatFunc(value: ((value: number) => string | null) | null);
  }
  return Retyped;
}

export const overrides: Overrides = {
  "Efl.Ui.Calendar": dateFormat,
  "Efl.Ui.Format": anyFormat,
  "Efl.Ui.Progressbar": numberFormat,
  "Efl.Ui.Range_Display": inspecting("rangeValue"),
  "Efl.Ui.Spin": numberFormat,
  "Efl.Ui.Tags": numberFormat,
};
