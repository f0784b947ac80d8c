import { Efl } from "node-efl";
import { Evas } from "node-efl/legacy";
import { useWindow } from "../api/window";
import { colorsOf } from "../support/pixels";

const win = useWindow();
const { Standard, Extended } = Evas.TextgridPalette;
const newGrid = () => new Evas.Textgrid(win(), { gridSize: { w: 6, h: 3 } });

test("cells come back as they were written, and the others stay", () => {
  const grid = newGrid();
  const cell = {
    ...{ codepoint: 0x1f600, fg: 200, bg: 3, bold: true, italic: false, underline: true },
    ...{ strikethrough: false, fgExtended: true, bgExtended: false, doubleWidth: true },
  };
  grid.setCellrow(1, [{ codepoint: 97, fg: 1 }]);
  grid.setCellrow(1, [cell, cell, cell], 4);
  const row = grid.getCellrow(1);
  expect(row.slice(4)).toEqual([cell, cell]);
  expect(row[0]).toMatchObject({ codepoint: 97, fg: 1, bg: 0, bold: false });
  expect([grid.getRowText(0), grid.getRowText(1), grid.getRowText(2)]).toEqual([
    "",
    "a   😀😀",
    "",
  ]);
  grid.clear();
  expect(grid.getRowText(1)).toBe("");
});

test.each([
  [0, "<b>&", 4, "<b>&"],
  [2, "abcdefgh", 10, "  abcd"],
  [-2, "abcd", 2, "cd"],
  [0, "a\n\tb", 2, "ab"],
  [0, "日本é", 5, "日本é"],
])("write at %i of %j ends at %i", (x, text, end, shown) => {
  const grid = newGrid();
  expect(grid.write(x, 0, text, { fg: 1 })).toBe(end);
  expect([grid.getRowText(0), grid.getRowText(1)]).toEqual([shown, ""]);
});

test("as a container's content it draws its cells, and redraws those that change", async () => {
  const grid = newGrid();
  win().content = new Efl.Ui.Box(win(), { children: [grid] });
  grid.setPalette(Standard, 1, { r: 255, g: 0, b: 0, a: 255 });
  grid.setPalette(Extended, 1, { r: 0, g: 0, b: 255, a: 255 });
  const { w, h } = grid.cellSize;
  const middleOf = (x: number, y: number) => [x * w + (w >> 1), y * h + (h >> 1)] as const;
  grid.write(2, 1, " ", { fg: 0, bg: 1 });
  expect((await colorsOf(win()))(...middleOf(2, 1))).toBe("ff0000");
  grid.setCellrow(1, [{ codepoint: 0x2588, fg: 1, fgExtended: true }], 2);
  expect((await colorsOf(win()))(...middleOf(2, 1))).toBe("0000ff");
});

test("a larger font makes larger cells", () => {
  const small = newGrid().cellSize;
  expect(new Evas.Textgrid(win(), { fontSize: 30 }).cellSize.h).toBeGreaterThan(small.h * 2);
});

test("what lies outside the grid or its limits is refused", () => {
  const grid = newGrid();
  expect(() => grid.getCellrow(3)).toThrow(/no row 3/);
  expect(() => grid.write(0, -1, "a", { fg: 1 })).toThrow(/no row -1/);
  expect(() => grid.setCellrow(0, [{ codepoint: 0x110000, fg: 1 }])).toThrow(/codepoint/);
  expect(() => (grid.gridSize = { w: 2 ** 16, h: 2 ** 16 })).toThrow(/4096/);
  expect(() => (grid.fontSize = 1e6)).toThrow(/1024/);
});
