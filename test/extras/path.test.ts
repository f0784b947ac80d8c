import { Efl } from "node-efl";
import { useWindow } from "../api/window";
import { colorsOf } from "../support/pixels";

const { MoveTo, LineTo, CubicTo, Close, End, Last } = Efl.Gfx.PathCommandType;
const win = useWindow();

function drawing() {
  const canvas = new Efl.Canvas.Vg.Object(win(), { geometry: { x: 0, y: 0, w: 100, h: 100 } });
  const root = new Efl.Canvas.Vg.Container(canvas);
  canvas.rootNode = root;
  return root;
}

const band = (top: number) => ({
  commands: [MoveTo, LineTo, LineTo, LineTo, Close],
  points: [0, top, 100, top, 100, top + 20, 0, top + 20],
});

test("a path is two arrays, which agree with the append methods", () => {
  const shape = new Efl.Canvas.Vg.Shape(drawing());
  expect(shape.path).toEqual({ commands: [], points: [] });
  shape.path = {
    commands: [MoveTo, CubicTo, End],
    points: Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8),
  };
  expect(shape.current).toEqual({ x: 7, y: 8 });
  shape.appendLineTo(9, 0.5);
  expect(shape.path).toEqual({
    commands: [MoveTo, CubicTo, LineTo],
    points: [1, 2, 3, 4, 5, 6, 7, 8, 9, 0.5],
  });
  shape.path = { commands: [Close], points: [] };
  expect(shape.path).toEqual({ commands: [], points: [] });
});

test("copying a path that has only reserved room empties the copy", () => {
  const root = drawing();
  const copy = new Efl.Canvas.Vg.Shape(root, { path: band(0) });
  const empty = new Efl.Canvas.Vg.Shape(root);
  empty.reserve(20, 20);
  copy.copyFrom(empty);
  expect(copy.path).toEqual({ commands: [], points: [] });
});

test("a path that does not add up throws, and leaves the old one", () => {
  const shape = new Efl.Canvas.Vg.Shape(drawing(), { path: band(0) });
  expect(() => (shape.path = { commands: [CubicTo], points: [1, 2] })).toThrow(
    "path: value.points.length must be 6 for these commands, not 2",
  );
  expect(() => (shape.path = { commands: [Last], points: [] })).toThrow(RangeError);
  expect(() => (shape.path = { commands: [MoveTo], points: [NaN, 0] })).toThrow(RangeError);
  expect(shape.path).toEqual(band(0));
});

test("assigning a path draws it", async () => {
  const color = { r: 255, g: 0, b: 0, a: 255 };
  const shape = new Efl.Canvas.Vg.Shape(drawing(), { color, path: band(0) });
  const isRed = async () => {
    const at = await colorsOf(win());
    return [at(50, 10) === "ff0000", at(50, 60) === "ff0000"];
  };
  expect(await isRed()).toEqual([true, false]);
  shape.path = band(50);
  expect(await isRed()).toEqual([false, true]);
});

test("gradient stops and dashes are arrays, and are drawn", async () => {
  const root = drawing();
  const stop = [
    { offset: 0.2, r: 255, g: 0, b: 0, a: 255 },
    { offset: 0.8, r: 0, g: 0, b: 255, a: 255 },
  ];
  const fill = new Efl.Canvas.Vg.GradientLinear(root, { stop, end: { x: 100, y: 0 } });
  new Efl.Canvas.Vg.Shape(root, { fill, path: band(0) });
  const strokeDash = [{ length: 20, gap: 20 }];
  const line = new Efl.Canvas.Vg.Shape(root, {
    strokeDash,
    strokeWidth: 4,
    strokeColor: { r: 0, g: 255, b: 0, a: 255 },
    path: { commands: [MoveTo, LineTo], points: [0, 50, 100, 50] },
  });
  expect([fill.stop, line.strokeDash]).toEqual([stop, strokeDash]);

  const at = await colorsOf(win());
  expect([at(5, 10), at(95, 10)]).toEqual(["ff0000", "0000ff"]);
  expect([10, 30, 50].map((x) => at(x, 50) === "00ff00")).toEqual([true, false, true]);

  line.strokeDash = [];
  fill.stop = [];
  expect([fill.stop, line.strokeDash]).toEqual([[], []]);
  line.commit();
  expect((await colorsOf(win()))(30, 50)).toBe("00ff00");
});

test("a shape refuses more than EFL can draw, and keeps what it had", () => {
  const shape = new Efl.Canvas.Vg.Shape(drawing(), { path: band(0) });
  const commands = Array.from({ length: 40_000 }, () => LineTo);
  const points = commands.flatMap((_, index) => [index % 100, index % 7]);
  expect(() => (shape.path = { commands, points })).toThrow("use several shapes");
  expect(() => shape.appendSvgPath(`M0 0${" L1 2".repeat(40_000)}`)).toThrow(RangeError);
  expect(() => (shape.strokeDash = [{ length: 0, gap: 0 }])).toThrow(RangeError);
  expect([shape.path, shape.strokeDash]).toEqual([band(0), []]);
});

test("an arc without a radius is a line", () => {
  const shape = new Efl.Canvas.Vg.Shape(drawing());
  shape.appendMoveTo(1, 2);
  shape.appendArcTo(10, 20, 0, 5, 0, false, true);
  shape.appendSvgPath("M0,0 A0,0 0 0 1 30,40 a5 0e1 0 0 1 1 1 5 5 0 0 1 2 2");
  expect(shape.path.commands.slice(0, 6)).toEqual([
    MoveTo,
    LineTo,
    MoveTo,
    LineTo,
    LineTo,
    CubicTo,
  ]);
  expect(shape.path.points.slice(0, 10)).toEqual([1, 2, 10, 20, 0, 0, 30, 40, 31, 41]);
});
