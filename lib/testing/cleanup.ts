import { app, Efl } from "#generated/efl";
import { stateOf } from "../runtime/extend";
import { turn } from "./wait";
import { windows } from "./windows";

/**
 * Deletes every window, and whatever else the program has made with `app` as its parent. Under
 * jest and Vitest, this runs after each test by itself.
 */
export async function cleanup(): Promise<void> {
  const { exitCode } = process;
  const open = windows().filter((window) => stateOf(window)!.constructed);
  // Closing a window must not quit the test run.
  if (open.length > 0) Efl.Ui.Win.exitOnAllWindowsClosed = null;
  for (const window of open) window.exitOnClose = null;
  for (const window of open) window.delete();
  for (const child of [...app.childrenIteratorNew()]) {
    if (stateOf(child)!.constructed) child.delete();
  }
  app.quit();
  process.exitCode = exitCode;
  // A React root unmounts in the turn after its last window has gone.
  await turn();
}
