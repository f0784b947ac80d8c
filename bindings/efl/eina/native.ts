import { loadRuntimeAddon } from "../../../lib/load";
import { deletedError } from "../../../lib/runtime/extend";

/** Owns one C object. The garbage collector frees it, unless it is released first. */
export interface Handle<Kind extends string> {
  readonly kind?: Kind;
}

type Area = [x: number, y: number, w: number, h: number];

/** What native.cc exports. It trusts its arguments. */
interface EinaTools {
  newTiler(w: number, h: number): Handle<"tiler">;
  addRect(tiler: Handle<"tiler">, ...rect: Area): void;
  removeRect(tiler: Handle<"tiler">, ...rect: Area): void;
  clearTiler(tiler: Handle<"tiler">): void;
  isTilerEmpty(tiler: Handle<"tiler">): boolean;
  /** Four numbers for each rectangle. */
  readRects(tiler: Handle<"tiler">): Int32Array;
  releaseTiler(tiler: Handle<"tiler">): void;
  newSlicer(...regionAndTile: [...Area, tileW: number, tileH: number]): Handle<"slicer">;
  /** Writes column, row, x, y, w, h and whether the tile is full. False after the last tile. */
  nextSlice(slicer: Handle<"slicer">, slice: Int32Array): boolean;
  releaseSlicer(slicer: Handle<"slicer">): void;
  newCounter(name: string): Handle<"counter">;
  startCounter(counter: Handle<"counter">): void;
  stopCounter(counter: Handle<"counter">, specimen: number): void;
  dumpCounter(counter: Handle<"counter">): string;
  releaseCounter(counter: Handle<"counter">): void;
}

export const native = (loadRuntimeAddon() as { einaTools: EinaTools }).einaTools;

/** The handle of a tool that must not have been deleted. */
export function live<T>(handle: T | null, tool: string): T {
  if (handle !== null) return handle;
  throw deletedError(`This ${tool} has been deleted.`);
}
