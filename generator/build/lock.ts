import { existsSync, linkSync, mkdirSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Context } from "./context";
import { readNote, remove } from "./files";
import { inStaging } from "./project";

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A hard link appears with its content or not at all. */
function take(lock: string): boolean {
  const claim = `${lock}.${process.pid}`;
  writeFileSync(claim, String(process.pid));
  try {
    linkSync(claim, lock);
    return true;
  } catch (error) {
    // On a file system without hard links, builds go unguarded.
    return (error as NodeJS.ErrnoException).code !== "EEXIST";
  } finally {
    remove(claim);
  }
}

/** Runs one build of a package at a time. */
export async function withLock<T>({ project, reporter }: Context, work: () => Promise<T>) {
  const lock = inStaging(project, "lock");
  mkdirSync(inStaging(project), { recursive: true });
  for (let announced = false; !take(lock);) {
    const holder = readNote<number>(lock);
    if (!existsSync(lock)) continue;
    if (!holder || holder === process.pid || !isAlive(holder)) {
      remove(lock);
    } else {
      if (!announced) reporter.detail(`waiting for process ${holder}, which holds ${lock}`);
      announced = true;
      await setTimeout(200);
    }
  }
  try {
    return await work();
  } finally {
    remove(lock);
  }
}
