import type { Elm } from "#generated/legacy";
import {
  outOfRange,
  receiver,
  retain,
  string,
  treeRole,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { checkItems } from "../../efl/support/lists";
import { toOneLine } from "../support/text";

function weekOverride(Generated: Base<Elm.Calendar>): Layer {
  return class extends Generated {
    override get weekdaysNames(): string[] {
      // A theme's part gives back either markup or text, so what was assigned is remembered.
      const assigned = receiver(this, "weekdaysNames").retained?.get("weekdaysNames");
      return [...((assigned as string[] | undefined) ?? super.weekdaysNames)];
    }

    override set weekdaysNames(given: Iterable<string>) {
      const names = checkItems(this, "weekdaysNames", given, string.check);
      const self = receiver(this, "weekdaysNames");
      if (names.length !== 7) throw outOfRange("7", names.length, self, "weekdaysNames", "length");
      super.weekdaysNames = names.map(toOneLine);
      retain(self, "weekdaysNames", names);
    }
  };
}

function dayOverride(Generated: Base<Elm.Calendar>): Layer {
  return class extends Generated {
    /** The start of the chosen day. */
    override get selectedTime(): Date | null {
      // C adds the time of day at which the calendar was made.
      const day = super.selectedTime;
      day?.setHours(0, 0, 0, 0);
      return day;
    }

    override set selectedTime(day: Date) {
      super.selectedTime = day;
    }
  };
}

/** C shows and hides its fields by signals from "efl", and its theme listens for those from "elm". */
function datetimeOverride(Generated: Base<Elm.Datetime>): Layer {
  return class extends Generated {
    static finalized(datetime: Elm.Datetime): void {
      datetime.signalCallbackAdd("field*", "efl", (_, signal) =>
        datetime.signalEmit(signal, "elm"),
      );
      // Assigning a format sends them again.
      const { format } = datetime;
      datetime.format = format;
    }
  };
}

export const overrides: Overrides = {
  "Elm.Calendar": [
    weekOverride,
    dayOverride,
    treeRole({ controlled: { selectedTime: ["changed"] } }),
  ],
  "Elm.Datetime": [datetimeOverride, treeRole({ controlled: { value: ["changed"] } })],
  "Elm.Dayselector": weekOverride,
};
