/** Follows the program's windows, without starting EFL before the program does. */
import { subscribe } from "node:diagnostics_channel";
import type { Efl } from "#generated/efl";

const CONTROL: Efl.Input.Modifier.Control = 2;
const SHIFT: Efl.Input.Modifier.Shift = 4;

const windows = new Set<Efl.Ui.Win>();

export const openWindows = (): Efl.Ui.Win[] => [...windows];

function inspectOnShortcut(key: Efl.Input.Key): void {
  if (key.keyName !== "i" || ![CONTROL, SHIFT].every((held) => key.getModifierEnabled(held)))
    return;
  key.processed = true;
  void import("../../lib/inspect/index.js").then(({ openInspector }) => openInspector());
}

export function followWindows(): void {
  subscribe("node-efl:window", (made) => {
    const window = made as Efl.Ui.Win;
    windows.add(window);
    window.on("invalidate", () => windows.delete(window));
    window.on("key,down", inspectOnShortcut);
  });
}
