/** What keeps the process alive. The loop asks at the end of each turn. */
import { stateOf, whenDeleted } from "./state";
import type { Wrapper } from "./wrapper";

const reasons = new Set<() => boolean>();

/**
 * Keeps the process alive while `object` exists and `isActive` holds. That may read from EFL, but
 * must change nothing.
 */
export function keepAliveWhile(object: Wrapper, isActive: () => boolean): void {
  reasons.add(isActive);
  whenDeleted(stateOf(object)!, () => reasons.delete(isActive));
}

export function anyObjectIsActive(): boolean {
  for (const isActive of reasons) if (isActive()) return true;
  return false;
}
