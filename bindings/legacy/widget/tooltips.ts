/** Setting a tooltip's look makes a tooltip, and C crashes when it shows one that has no content. */
import type { Elm } from "#generated/legacy";
import { receiver, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { wrapMember } from "../../efl/support/members";

/** What defaults.h declares. */
type Widget = Elm.Object & { $tooltip_prepare(): void };

function emptyTooltip(Generated: Base<Widget>): Layer {
  class Prepared extends Generated {}
  for (const name of ["tooltipOrient", "tooltipStyle", "setTooltipWindowMode"]) {
    wrapMember<Widget>(
      Prepared.prototype,
      name,
      (set) =>
        function (value: unknown) {
          receiver(this, name);
          this.$tooltip_prepare();
          return set.call(this, value);
        },
    );
  }
  return Prepared;
}

export const guards: Overrides = {
  "Elm.Object": emptyTooltip,
};
