import { mkdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { lock, type LockOptions } from "proper-lockfile";
import type { Context, Reporter } from "./context";
import { inStaging } from "./project";

/** A running build renews its lock every second. That of a killed build expires. */
const LOCK_TIMES = { update: 1000, stale: 15_000 };

async function acquire(path: string, onWait: () => void, options?: LockOptions) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await lock(path, { ...LOCK_TIMES, ...options });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED") throw error;
    }
    if (attempt === 0) onWait();
    await setTimeout(200);
  }
}

/** Runs one build of a package at a time. */
export async function withLock<T>(context: Context, work: () => Promise<T>): Promise<T> {
  const { project, reporter } = context;
  mkdirSync(inStaging(project), { recursive: true });
  const release = await acquire(inStaging(project), () =>
    reporter.detail(`waiting for another build of ${project.root}`),
  );
  try {
    return await work();
  } finally {
    await release();
  }
}

/**
 * Waits for an install that is making the same entry of the cache, and returns what ends this one's
 * turn. The lock only saves work, so it is no fault if it cannot be had or is lost.
 */
export async function takeTurn(entry: string, reporter: Reporter): Promise<() => Promise<void>> {
  const ignore = () => {};
  const onWait = () => reporter.detail("waiting for the same build in another project");
  const options = { realpath: false, onCompromised: ignore };
  const release = await acquire(entry, onWait, options).catch(() => null);
  return async () => release?.().catch(ignore);
}
