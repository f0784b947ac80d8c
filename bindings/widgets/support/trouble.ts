import type { Efl } from "#generated/efl";

/** Sends `"error"`, or else warns, for a failure that is not the program's and must not end it. */
export function reportTrouble(object: Efl.Object, error: Error): void {
  if (object.deleted) return;
  if (object.listenerCount("error") > 0) object.emit("error", error);
  else process.emitWarning(error.message);
}
