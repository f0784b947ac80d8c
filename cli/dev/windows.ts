/** Follows the program's windows, without starting EFL before the program does. */
import { subscribe } from "node:diagnostics_channel";
import type { Efl } from "#generated/efl";
import type * as Pieces from "../../bindings/efl/support/pieces";
import type * as Runtime from "../../lib/runtime/extend";

const CONTROL: Efl.Input.Modifier.Control = 2;
const SHIFT: Efl.Input.Modifier.Shift = 4;

const windows = new Set<Efl.Ui.Win>();

export const hasOwnWindows = (): boolean => [...windows].some(isProgramsWindow);

function inspectOnShortcut(key: Efl.Input.Key): void {
  if (key.keyName !== "i" || ![CONTROL, SHIFT].every((held) => key.getModifierEnabled(held)))
    return;
  key.processed = true;
  void import("../../lib/inspect/index.js").then(({ openInspector }) => openInspector());
}

/** The error window and the inspector are not. */
function isProgramsWindow(window: Efl.Ui.Win): boolean {
  /* eslint-disable @typescript-eslint/no-require-imports -- only once a window has loaded them */
  const { pieces } = require("../../bindings/efl/support/pieces") as typeof Pieces;
  const { stateOf } = require("../../lib/runtime/extend") as typeof Runtime;
  /* eslint-enable @typescript-eslint/no-require-imports */
  return !pieces.has(stateOf(window)!);
}

/** @param listener - Gets each of the program's windows, once the code that made it has run. */
export function followWindows(listener: (window: Efl.Ui.Win) => void): void {
  subscribe("node-efl:window", (made) => {
    const window = made as Efl.Ui.Win;
    windows.add(window);
    window.on("invalidate", () => windows.delete(window));
    window.on("key,down", inspectOnShortcut);
    queueMicrotask(() => !window.deleted && isProgramsWindow(window) && listener(window));
  });
}
