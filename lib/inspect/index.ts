/**
 * `node-efl/inspect`: shows what a running program has built. Importing it changes nothing in the
 * process: EFL starts, and the inspector loads, only at the first call.
 * @packageDocumentation
 */
/* eslint-disable @typescript-eslint/no-require-imports -- an import would start EFL */
import type { Efl } from "#generated/efl";
import type * as Inspector from "./inspector";
import type * as Reports from "./reports";

/**
 * The object and what the program has put into it, one line for each, as `console.log` shows them.
 * With `app`, or with no object, it gives all windows.
 */
export function tree(object?: Efl.Object): string {
  return (require("./reports") as typeof Reports).treeReport(object);
}

/**
 * Tells how small a widget or window can be, and follows that width and that height down to the
 * child that forces each. It describes the layout of the last frame.
 */
export function explainSize(widget: Efl.Canvas.Object): string {
  return (require("./reports") as typeof Reports).sizeReport(widget);
}

/**
 * Opens the inspector, or raises it if it is open, and gives its window, which `delete()` closes.
 * That window does not keep the process alive.
 * @param object - What to select in it.
 */
export function openInspector(object?: Efl.Object): Efl.Ui.Win {
  return (require("./inspector") as typeof Inspector).open(object);
}
