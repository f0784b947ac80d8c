import { performance } from "node:perf_hooks";
import timers from "node:timers/promises";
import { checkNumber, checkOptions, wrongArgument } from "../arguments";
import { withCode } from "../runtime/extend";
import { renderAll } from "./windows";

// Taken now, so that the kit goes on under a test's fake timers.
const { setImmediate: nextTurn, setTimeout: sleep } = timers;
const now = performance.now.bind(performance);

// A click passes from the canvas to the theme, to the widget and to React, a turn of the loop each.
const SETTLING_TURNS = 4;
const FRAME = 20;
const LONGEST_MOTION = 1000;
const POLL_INTERVAL = 10;
const LAST_ATTEMPT = 100;
const LONGEST_TIMER = 2 ** 31 - 1;

export interface WaitOptions {
  /** In milliseconds. The default is 3000. */
  timeout?: number;
}

/** Lets the time of a frame pass. */
export const frame = (): Promise<void> => sleep(FRAME);

/** Lets the loop run once, and draws nothing. */
export async function turn(): Promise<void> {
  await nextTurn();
}

let layoutAtRest: string | undefined;

/**
 * Resolves once what the program has changed so far is laid out and drawn, and nothing has moved
 * for a frame. It waits a second at most for things that keep moving.
 */
export async function drawn(): Promise<void> {
  const isAtRest = async () => {
    const before = layoutAtRest;
    let changed = false;
    for (let turns = 0; turns <= SETTLING_TURNS; turns++) {
      if (turns > 0) await nextTurn();
      layoutAtRest = renderAll();
      changed ||= layoutAtRest !== before;
    }
    return !changed;
  };
  await repeat(isAtRest, LONGEST_MOTION, FRAME);
}

/** Like {@link drawn}, and gives an animation that an input may have started its first frame. */
export async function answered(): Promise<void> {
  layoutAtRest = undefined;
  await drawn();
}

/** Repeats `attempt` until it gives true. False if the time runs out first. */
export async function repeat(
  attempt: () => boolean | Promise<boolean>,
  timeout: number,
  interval = POLL_INTERVAL,
): Promise<boolean> {
  for (const deadline = now() + timeout; !(await attempt()); await sleep(interval)) {
    if (now() >= deadline) return false;
  }
  return true;
}

export function timeoutOf(caller: string, { timeout = 3000 }: WaitOptions): number {
  return checkNumber(caller, "timeout", timeout, [0, Infinity]);
}

/**
 * Calls `condition` until it neither throws nor gives `false` or `null`, and resolves with what
 * it gave. When the time is up, it rejects with the last error.
 */
export async function waitFor<T>(
  condition: () => T | Promise<T>,
  options: WaitOptions = {},
): Promise<Exclude<T, false | null>> {
  if (typeof condition !== "function") {
    throw wrongArgument("waitFor", "condition", "a function", condition);
  }
  checkOptions("waitFor", options, ["timeout"]);
  const timeout = timeoutOf("waitFor", options);
  // Made now, so that its stack shows the test's line.
  const message = `waitFor: ${String(condition)} did not hold within ${timeout} ms`;
  const timedOut = withCode(new Error(message), "ERR_EFL_TIMEOUT");
  let [value, failure]: unknown[] = [undefined, timedOut];
  const over = new AbortController();
  const holds = repeat(async () => {
    try {
      [value, failure] = [await condition(), timedOut];
      return value !== false && value !== null;
    } catch (error) {
      failure = error;
      return false;
    }
  }, timeout);
  // A promise that the condition gives may never settle.
  const limit = Math.min(timeout + LAST_ATTEMPT, LONGEST_TIMER);
  const held = await Promise.race([holds, sleep(limit, false, { signal: over.signal })]);
  over.abort();
  if (!held) throw failure;
  await drawn();
  return value as Exclude<T, false | null>;
}
