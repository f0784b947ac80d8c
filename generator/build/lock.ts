import { mkdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { lock } from "proper-lockfile";
import type { Context } from "./context";
import { inStaging } from "./project";

/** A running build renews its lock every second. That of a killed build expires. */
const LOCK_TIMES = { update: 1000, stale: 15_000 };

async function acquire({ project, reporter }: Context) {
  mkdirSync(inStaging(project), { recursive: true });
  for (let attempt = 0; ; attempt++) {
    try {
      return await lock(inStaging(project), LOCK_TIMES);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED") throw error;
    }
    if (attempt === 0) reporter.detail(`waiting for another build of ${project.root}`);
    await setTimeout(200);
  }
}

/** Runs one build of a package at a time. */
export async function withLock<T>(context: Context, work: () => Promise<T>): Promise<T> {
  const release = await acquire(context);
  try {
    return await work();
  } finally {
    await release();
  }
}
