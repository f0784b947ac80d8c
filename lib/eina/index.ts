/** The hand-written members of the `Eina` namespace. generator/plan/handwritten.ts lists them. */
export { Value } from "../runtime/codecs/any-value";
export { File } from "../runtime/codecs/files";
export type { Content, ContentInput, FileDirectInfo } from "../runtime/codecs/files";
export { Counter, type GridSlice, gridSlices, Tiler } from "./tools";
export { log, type Log } from "./log";
export type { LogLevel, LogMessage } from "../runtime/log";
