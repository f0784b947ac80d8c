export { Counter } from "./counter";
export { gridSlices, type GridSlice } from "./grid-slices";
export { Tiler } from "./tiler";
