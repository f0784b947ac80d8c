/** The hand-written members of the `Eina` namespace. generator/plan/handwritten.ts lists them. */
export { Value } from "../runtime/extend";
export { File } from "../runtime/extend";
export type { Content, ContentInput, FileDirectInfo } from "../runtime/extend";
export { Counter, type GridSlice, gridSlices, Tiler } from "./tools";
export { log, type Log } from "./log";
export type { LogLevel, LogMessage } from "../runtime/extend";
