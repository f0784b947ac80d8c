import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";

type Manager = Efl.Ui.Focus.Manager;

const leadsTo = (manager: unknown, goal: Manager): boolean =>
  isLive<Manager>(manager, "Efl.Ui.Focus.Manager") &&
  (manager === goal || leadsTo(manager.redirect, goal));

export const guards: Overrides = {
  "Efl.Ui.Focus.Manager": guarded<Manager>({
    redirect: (self, other: unknown) =>
      leadsTo(other, self) && badArgument("a manager cannot redirect to itself"),
  }),
};
