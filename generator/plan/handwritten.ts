/** What lib/ adds to the module of EFL itself. */
import type { Plan } from "./types";

const EINA_VALUES = ["Value", "File", "Tiler", "Counter", "gridSlices", "log"];
const EINA_TYPES = [
  "Content",
  "ContentInput",
  "FileDirectInfo",
  "GridSlice",
  "Log",
  "LogLevel",
  "LogMessage",
];

/** The exports of lib/eina/index.ts. */
export const HANDWRITTEN: Plan["handwritten"] = [
  ...EINA_VALUES.map((name) => ({ name: `Eina.${name}`, isValue: true })),
  ...EINA_TYPES.map((name) => ({ name: `Eina.${name}`, isValue: false })),
];

export const SHORTCUTS: Plan["shortcuts"] = [
  {
    name: "app",
    doc: "The main loop: the parent of windows, timers and models.",
    type: "Efl.App",
    path: "Efl.App.appMain",
  },
];
