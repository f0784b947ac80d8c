import type { Elm } from "#generated/legacy";
import { receiver, stateOf, type Override, type Overrides } from "../../../lib/runtime/extend";
import { childProblem, takeOut } from "../../efl/packing/containment";
import { errorOf } from "../../efl/support/guarded";
import { wrapping, type Member } from "../../efl/support/members";

/** What tooltips.h declares. */
type Widget = Elm.Object & { $tooltip_prepare(): void };

/** Setting a tooltip's look makes a tooltip, and C crashes when it shows one that has no content. */
const emptyTooltip = wrapping<Widget>(
  ["tooltipOrient", "tooltipStyle", "setTooltipWindowMode"],
  (set, name) =>
    function (value: unknown) {
      receiver(this, name);
      this.$tooltip_prepare();
      return set.call(this, value);
    },
);

/** A tooltip deletes its content as it closes, and would take its own widget with that. */
function checkedContent(widgetOf: (owner: never) => object): Override {
  const checking = (set: Member): Member =>
    function (make: unknown, ...rest: unknown[]) {
      if (typeof make !== "function") return set.call(this, make, ...rest);
      const self = receiver(this, "setTooltipContent");
      const checked = (...args: unknown[]): unknown => {
        const made: unknown = make(...args);
        if (self.deleted) return null;
        const problem = childProblem(widgetOf(self.wrapper as never), made);
        if (problem) throw errorOf(problem, self, "setTooltipContent");
        if (stateOf(made)?.handle) takeOut(stateOf(made)!);
        return made;
      };
      return set.call(this, checked, ...rest);
    };
  return wrapping(["setTooltipContent"], checking);
}

export const guards: Overrides = {
  "Elm.Object": [emptyTooltip, checkedContent((widget: Elm.Object) => widget)],
  "Elm.Object_Item": checkedContent((item: Elm.ObjectItem) => item.widget),
};
