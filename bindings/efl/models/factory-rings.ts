/** An item is built with the factories that are bound to its own, so a ring of them never ends. */
import type { Efl } from "#generated/efl";
import {
  receiver,
  retain,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { badArgument, errorOf } from "../support/guarded";

const BOUND = Symbol("bound factories");

const boundTo = (factory: State): Map<string, State> =>
  (factory.retained?.get(BOUND) as Map<string, State> | undefined) ?? new Map<string, State>();

const uses = (factory: State, goal: State): boolean =>
  factory === goal || [...boundTo(factory).values()].some((next) => uses(next, goal));

function withoutRing(Generated: Base<Efl.Ui.LayoutFactory>): Layer {
  return class extends Generated {
    override factoryBind(key: string, factory: Efl.Ui.Factory): void {
      const self = receiver(this, "factoryBind");
      const other = stateOf(factory);
      if (other && uses(other, self)) {
        throw errorOf(badArgument("a factory cannot make its items' parts"), self, "factoryBind");
      }
      super.factoryBind(key, factory);
      if (other) retain(self, BOUND, boundTo(self).set(key, other));
    }
  };
}

export const guards: Overrides = { "Efl.Ui.Layout_Factory": withoutRing };
