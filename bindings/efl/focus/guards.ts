import type { Efl } from "#generated/efl";
import type { Overrides } from "../../../lib/runtime/extend";
import { leadsTo } from "../support/chains";
import { isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";

type Manager = Efl.Ui.Focus.Manager;

const redirectOf = (manager: unknown): unknown =>
  isLive<Manager>(manager, "Efl.Ui.Focus.Manager") ? manager.redirect : null;

function isUnder(manager: Manager, inner: unknown, outer: unknown): boolean {
  const parentOf = (node: unknown): unknown =>
    isLive<Efl.Ui.Focus.Object>(node, "Efl.Ui.Focus.Object")
      ? (manager.fetch(node)?.parent ?? null)
      : null;
  return leadsTo(inner, outer, parentOf);
}

export const guards: Overrides = {
  "Efl.Ui.Focus.Manager_Calc": guarded<Manager>({
    updateParent: (self, child: unknown, parent: unknown) =>
      isUnder(self, parent, child) && badArgument("an object cannot be put inside itself"),
  }),
  "Efl.Ui.Focus.Manager": guarded<Manager>({
    redirect: (self, other: unknown) =>
      leadsTo(other, self, redirectOf) && badArgument("a manager cannot redirect to itself"),
  }),
};
