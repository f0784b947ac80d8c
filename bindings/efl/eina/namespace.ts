/** The hand-written members of the `Eina` namespace. */
export { File, Value } from "../../../lib/runtime/extend";
export type { Content, ContentInput, FileDirectInfo } from "../../../lib/runtime/extend";
export { Counter } from "./counter";
export { gridSlices, type GridSlice } from "./grid-slices";
export { Tiler } from "./tiler";
export { log, type Log } from "./log";
export type { LogLevel, LogMessage } from "../../../lib/runtime/extend";
