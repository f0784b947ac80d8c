/** Two widgets start with a label that says the wrong thing. */
import type { Efl } from "#generated/efl";
import { stateOf, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { isOf } from "../support/classes";
import { descriptorOf, wrapMember } from "../support/members";

// Efl.Ui.Format_String_Type
const TIME = 1;

/** Without a format its title is a timestamp. */
function calendarOverride(Generated: Base<Efl.Ui.Calendar>): Layer {
  return class extends Generated {
    static finalized(calendar: Efl.Ui.Calendar): void {
      Reflect.set(Generated.prototype, "formatString", { string: "%B %Y", type: TIME }, calendar);
    }
  };
}

const shares = new WeakMap<object, (value: number) => string>();

/** It prints its value with a percent sign, so half the way reads as 0%. */
function progressOverride(Generated: Base<Efl.Ui.Progressbar>): Layer {
  const formatFunc = descriptorOf(Generated.prototype as object, "formatFunc")!;
  const showsShare = (bar: object): boolean =>
    shares.has(stateOf(bar)!) && formatFunc.get!.call(bar) === shares.get(stateOf(bar)!);

  class Progressbar extends Generated {
    static finalized(bar: Efl.Ui.Progressbar): void {
      if (isOf(stateOf(bar)!, "Efl.Ui.Legacy")) return;
      const share = (value: number): string => {
        const { min, max } = Reflect.get(Generated.prototype, "rangeLimits", bar) as {
          min: number;
          max: number;
        };
        return `${Math.round((100 * (value - min)) / (max - min))}%`;
      };
      shares.set(stateOf(bar)!, share);
      formatFunc.set!.call(bar, share);
    }
  }
  Object.defineProperty(Progressbar.prototype, "formatFunc", {
    ...formatFunc,
    get(this: object): unknown {
      return showsShare(this) ? null : formatFunc.get!.call(this);
    },
  });
  // A function comes before a format string, and EFL prints nothing anew when the limits change.
  for (const name of ["formatString", "rangeLimits"]) {
    wrapMember<object>(
      Progressbar.prototype,
      name,
      (set) =>
        function (value: unknown) {
          set.call(this, value);
          if (!showsShare(this)) return;
          formatFunc.set!.call(this, name === "rangeLimits" ? shares.get(stateOf(this)!) : null);
        },
    );
  }
  return Progressbar;
}

export const overrides: Overrides = {
  "Efl.Ui.Calendar": calendarOverride,
  "Efl.Ui.Progressbar": progressOverride,
};
