/** Keeps apart the async contexts of the functions that one turn of EFL's loop calls. */
import { AsyncResource } from "node:async_hooks";

export const turn = {
  isRunning: false,
  begin: (): void => void (turn.isRunning = true),
  end: (): void => void (turn.isRunning = false),
};

/** To Node a whole turn is one callback, so `enterWith` in one listener would reach all later ones. */
export function inOwnContext(
  work: (...args: never[]) => unknown,
  self: unknown,
  ...args: unknown[]
): unknown {
  return new AsyncResource("EFL").runInAsyncScope(work as () => unknown, self, ...args);
}
