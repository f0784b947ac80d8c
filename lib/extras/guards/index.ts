/** The layers that keep EFL from crashing, or mend what it gets wrong. test/sweep finds the need. */
import type { Extra, Extras } from "../../runtime/extras";
import { canvasGuards } from "./canvas";
import { modelExtras } from "./models";

/** A guard is a class's last layer, so that it runs before the others. */
export function withGuards(extras: Extras): Extras {
  const merged: Record<string, readonly Extra[]> = {};
  for (const table of [extras, canvasGuards, modelExtras]) {
    for (const [name, layers] of Object.entries(table)) {
      merged[name] = (merged[name] ?? []).concat(layers);
    }
  }
  return merged;
}
