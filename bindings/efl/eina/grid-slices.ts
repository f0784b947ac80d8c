import { argumentOutOfRange } from "../../../lib/arguments";
import { checkRect, checkSize, MAX_INT, type Rect, type Size } from "./geometry";
import { native } from "./native";

/** The part of a region that lies on one tile of a grid. */
export interface GridSlice {
  /** The tile's column. */
  col: number;
  /** The tile's row. */
  row: number;
  /** The part, measured from the tile's own corner. */
  rect: Rect;
  /** Whether the region covers the whole tile. */
  full: boolean;
}

/** Cuts a region along a grid whose first tile is at 0, 0. Slices come row by row, on demand. */
export function gridSlices(region: Rect, tileSize: Size): IterableIterator<GridSlice> {
  const caller = "Eina.gridSlices";
  const rect = checkRect(caller, "region", region, 0);
  if (Math.max(rect.x + rect.w, rect.y + rect.h) > MAX_INT) {
    throw argumentOutOfRange(caller, "region", `within ${MAX_INT} of the origin`, rect);
  }
  return slice(rect, checkSize(caller, "tileSize", tileSize));
}

function* slice(region: Rect, tile: Size): Generator<GridSlice, void> {
  const slicer = native.newSlicer(region.x, region.y, region.w, region.h, tile.w, tile.h);
  const numbers = new Int32Array(7);
  try {
    while (native.nextSlice(slicer, numbers)) {
      const [col = 0, row = 0, x = 0, y = 0, w = 0, h = 0, full] = numbers;
      yield { col, row, rect: { x, y, w, h }, full: full === 1 };
    }
  } finally {
    native.releaseSlicer(slicer);
  }
}
