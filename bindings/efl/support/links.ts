/**
 * Either end of a link can be deleted first: a view or its model, a popup or its anchor. EFL often
 * leaves callbacks or pointers on the other end then, so the link is undone while both are whole.
 */
import {
  LAST_PRIORITY,
  receiver,
  retain,
  stateOf,
  subscribeInternally,
  type Override,
} from "../../../lib/runtime/extend";
import { wrapping } from "./members";

/**
 * Calls `undo` once, just before the owner or the target is deleted. It takes the place of the
 * owner's earlier link of that name, and a target that is no object only removes that one.
 */
export function link(owner: object, name: string, target: unknown, undo: () => void): void {
  const state = stateOf(owner)!.whole;
  const key = `link ${name}`;
  (state.retained?.get(key) as (() => void) | undefined)?.();
  const ends = [state, stateOf(target)?.whole];
  if (!ends.every((end) => end?.deleted === false)) return;
  const drop = (): void => {
    for (const stop of stops) stop();
    state.retained?.delete(key);
  };
  const onEnd = (): void => {
    drop();
    if (!state.deleted) undo();
  };
  const stops = ends.map((end) =>
    subscribeInternally(end!.wrapper, "invalidate", onEnd, LAST_PRIORITY),
  );
  retain(state, key, drop);
}

/** For properties that hold an object. Each is set to null before either end is deleted. */
export function linking(...properties: string[]): Override {
  return wrapping(
    properties,
    (set, name) =>
      function (target: unknown) {
        const { wrapper } = receiver(this, name);
        set.call(this, target);
        link(wrapper, name, target, () => set.call(wrapper, null));
      },
  );
}
