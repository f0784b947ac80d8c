/**
 * EFL sends events from the middle of its work, when a container's lists are half changed. The
 * listeners that a call sets off therefore wait until C has finished, and run before the call returns.
 * native/runtime/events.h has the other half.
 */
import type { ClassType, EventType } from "../classes/classes";
import { addon } from "../wire/addon";
import { finishQuietly } from "./calls";

const waiting: (() => void)[] = [];

/** Whether the class lets the program's listeners for the event wait. */
export function canWait(type: ClassType, event: EventType): boolean {
  // Its listeners must find the object usable.
  if (event.name === "invalidate") return false;
  return type.waitingLibraries.has(event.library);
}

export function wait(delivery: () => void): void {
  waiting.push(delivery);
}

/** Native code counts the deliveries that wait, and asks for those of the call that is ending. */
export function deliverLast(count: number): void {
  for (const delivery of waiting.splice(-count)) delivery();
}

/** Makes several calls count as one: the listeners that they set off wait until `work` has ended. */
export function uninterrupted<T>(work: () => T): T {
  addon.holdEvents();
  try {
    return work();
  } finally {
    addon.releaseEvents();
    finishQuietly();
  }
}
