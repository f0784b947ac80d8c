/** The layers that keep EFL from crashing, or mend what it gets wrong. test/sweep finds the need. */
import type { Extra, Extras } from "../../runtime/extend";
import { canvasGuards } from "./canvas";
import { cycleGuards } from "./cycles";
import { ioGuards } from "./io";
import { managerGuards } from "./managers";
import { modelGuards } from "./models";
import { widgetGuards } from "./widgets";

const TABLES = [modelGuards, ioGuards, canvasGuards, cycleGuards, managerGuards, widgetGuards];

/** A guard is a class's last layer, so that it runs before the others. */
export function withGuards(extras: Extras): Extras {
  const merged: Record<string, readonly Extra[]> = {};
  for (const [name, layers] of [extras, ...TABLES].flatMap((table) => Object.entries(table))) {
    merged[name] = (merged[name] ?? []).concat(layers);
  }
  return merged;
}
