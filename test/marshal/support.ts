import { app } from "node-efl";
import { Marshal } from "../fixtures/marshal";

export { Marshal };

export const withCode = (code: string) => expect.objectContaining({ code });
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

async function collectOnce() {
  await nextTurn();
  gc!();
  await nextTurn();
}

/** Collects garbage and runs finalizers until `done()`, or until more rounds could not help. */
export async function collectGarbage(done = () => false) {
  for (let round = 0; round < 10 && !done(); round++) await collectOnce();
}

const CALLS = 300;

/** Lets the runtime free what it has kept for C to read. */
export const letGo = () => app.timeout(0);

/**
 * Whether the addons and EFL hold more memory with every call. A pool or table may grow now and
 * then, so one round without growth clears the action.
 */
export async function leaks(action: () => unknown, settle?: () => Promise<unknown>) {
  for (let round = 0; round < 5; round++) {
    const before = Marshal.Probe.heap;
    for (let call = 0; call < CALLS; call++) action();
    await settle?.();
    await letGo();
    if (round > 0 && Marshal.Probe.heap <= before) return false;
  }
  return true;
}
