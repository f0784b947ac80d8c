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

const attachedTo = (state: State): Set<State> =>
  (state.whole.retained?.get("composites") as Set<State> | undefined) ?? new Set();

const reaches = (from: State, goal: State): boolean =>
  from.whole === goal.whole || [...attachedTo(from)].some((next) => reaches(next, goal));

/** Objects that are attached in a ring would pass a call round until the stack is used up. */
function withoutCompositeRing(Generated: Base<Efl.Object>): Layer {
  return class extends Generated {
    override compositeAttach(compObj: Efl.Object): boolean {
      const self = receiver(this, "compositeAttach");
      const other = stateOf(compObj);
      if (other && reaches(other, self)) {
        const problem = badArgument("an object cannot be a part of itself");
        throw errorOf(problem, self, "compositeAttach");
      }
      const isAttached = super.compositeAttach(compObj);
      if (isAttached) retain(self, "composites", attachedTo(self).add(other!.whole));
      return isAttached;
    }

    override compositeDetach(compObj: Efl.Object): boolean {
      const isDetached = super.compositeDetach(compObj);
      attachedTo(stateOf(this)!).delete(stateOf(compObj)!.whole);
      return isDetached;
    }
  };
}

export const guards: Overrides = { "Efl.Object": withoutCompositeRing };
