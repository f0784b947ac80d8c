import type { Elm } from "#generated/legacy";
import type { Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../../efl/support/classes";
import { badArgument, guarded } from "../../efl/support/guarded";

/** A lookup follows `ref` until it ends. */
function leadsTo(start: unknown, goal: unknown): boolean {
  return isLive<Elm.Theme>(start, "Elm.Theme") && (start === goal || leadsTo(start.ref, goal));
}

export const guards: Overrides = {
  "Elm.Theme": guarded<Elm.Theme>({
    ref: (self, other: unknown) =>
      leadsTo(other, self) && badArgument("a theme cannot refer to itself"),
  }),
};
