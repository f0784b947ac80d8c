import { once } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { app, type Efl } from "node-efl";

/** Waits until EFL has run what it put off: jobs, deletions, and the delivery of its log. */
export async function afterPendingWork(): Promise<void> {
  await app.idle();
  await turn();
}

/** Waits until the window has drawn once more. */
export async function nextFrame(window: Efl.Ui.Win): Promise<void> {
  await once(window, "animator,tick");
  await afterPendingWork();
}
