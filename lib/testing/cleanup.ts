import { app, Efl } from "#generated/efl";
import { stateOf } from "../runtime/state";
import { windows } from "./windows";

/**
 * Deletes every window, and whatever else the program has made with `app` as its parent. With a
 * global `afterEach`, as in jest, this runs after each test by itself.
 */
export function cleanup(): void {
  const { exitCode } = process;
  const open = windows();
  // Closing a window must not quit the test run.
  if (open.length > 0) Efl.Ui.Win.exitOnAllWindowsClosed = null;
  for (const window of open) window.exitOnClose = null;
  for (const window of open) window.delete();
  for (const child of [...app.childrenIteratorNew()]) {
    if (stateOf(child)!.constructed) child.delete();
  }
  app.quit();
  process.exitCode = exitCode;
}
