/** JavaScript's half of a deletion that has to wait; native/runtime/deferred_deletion.h says why. */
import { addon } from "../wire/addon";
import { existingState, markDeleted } from "./handles";
import { stateOf, type State } from "./state";
import type { Wrapper } from "./wrapper";

/** What C would do as it deletes an object, beyond deleting its children. */
export interface Consequences {
  /** Takes the object out of whatever shows it. */
  detach(object: Wrapper): void;
  /** The objects that it takes with it although it is not their parent. */
  dependents(object: Wrapper): readonly Wrapper[];
}

/** In Eo's order: the object's listeners, which find it usable, and then each child, last first. */
function endWrappers(state: State | undefined, consequences: Consequences): void {
  if (!state || state.handle === 0 || state.ending) return;
  const { handle, wrapper } = state;
  if (Reflect.get(wrapper, "invalidating")) return;
  state.ending = true;
  state.listeners?.deliverByName("invalidate", undefined);
  let dependents: readonly Wrapper[] = [];
  try {
    if (!state.deleted) consequences.detach(wrapper);
    if (!state.deleted) dependents = consequences.dependents(wrapper);
  } finally {
    markDeleted(state);
    const children = addon.abandon(handle).reverse().map(existingState);
    for (const other of [...dependents.map(stateOf), ...children]) {
      endWrappers(other, consequences);
    }
  }
}

/** Ends the wrappers of an object and its descendants now, and the objects once C has returned. */
export function deleteLater(state: State, consequences: Consequences): void {
  addon.deleteLater(state.handle);
  endWrappers(state, consequences);
}
