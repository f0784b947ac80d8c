import type { Efl } from "#generated/efl";

/** For what is neither the program's fault nor a reason to end it. */
export function reportTrouble(object: Efl.Object, error: Error): void {
  if (object.deleted) return;
  if (object.listenerCount("error") > 0) object.emit("error", error);
  else process.emitWarning(error.message);
}
