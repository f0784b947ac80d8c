import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { leadsTo } from "../support/chains";
import { isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";

type Manager = Efl.Ui.Focus.Manager;

const redirectOf = (manager: unknown): unknown =>
  isLive<Manager>(manager, "Efl.Ui.Focus.Manager") ? manager.redirect : null;

export const guards: Overrides = {
  "Efl.Ui.Focus.Manager": guarded<Manager>({
    redirect: (self, other: unknown) =>
      leadsTo(other, self, redirectOf) && badArgument("a manager cannot redirect to itself"),
  }),
};
