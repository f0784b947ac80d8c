import type { Evas } from "#generated/legacy";
import type { Overrides } from "../../../lib/runtime/extend";
import { badRange, guarded, type Problem } from "../../efl/support/guarded";

function missingRow(grid: Evas.Textgrid, y: number): Problem | false {
  const { h } = grid.gridSize;
  return (y < 0 || y >= h) && badRange(`there is no row ${y}, since gridSize.h is ${h}`);
}

export const guards: Overrides = {
  "Evas.Textgrid": guarded({
    "getCellrow setCellrow getRowText": missingRow,
    write: (grid: Evas.Textgrid, _x: number, y: number) => missingRow(grid, y),
  }),
};
