/** JavaScript's half of a deletion that has to wait; native/runtime/deletions.h says why. */
import { addon } from "./addon";
import { existingState, markDeleted } from "./handles";
import type { State } from "./state";

/** Whether EFL has called this code, as a listener, callback or override, and is waiting for it. */
export function isCalledBack(): boolean {
  return addon.isCalledBack();
}

/** In Eo's order: the object's listeners, which find it usable, and then each child, last first. */
function endWrappers(state: State, lastUse?: () => void): void {
  const { handle } = state;
  if (handle === 0 || state.ending) return;
  const isInvalidating = (state.wrapper as unknown as { invalidating: boolean }).invalidating;
  if (isInvalidating) return;
  state.ending = true;
  state.listeners?.deliverByName("invalidate", undefined);
  try {
    if (!state.deleted) lastUse?.();
  } finally {
    markDeleted(state);
    for (const child of addon.abandon(handle).reverse()) {
      const childState = existingState(child);
      if (childState) endWrappers(childState);
    }
  }
}

/** Ends the wrappers of an object and its descendants now, and the objects once C has returned. */
export function deleteLater(state: State, lastUse: () => void): void {
  addon.deleteLater(state.handle);
  endWrappers(state, lastUse);
}
