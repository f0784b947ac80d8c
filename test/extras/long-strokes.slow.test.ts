import { app, Efl } from "node-efl";
import { colorsOf } from "../support/pixels";

const { MoveTo, LineTo } = Efl.Gfx.PathCommandType;
const BLUE = { r: 0, g: 0, b: 255, a: 255 };

function polyline(points: number[][]) {
  return { commands: points.map((_, i) => (i ? LineTo : MoveTo)), points: points.flat() };
}

/** A shape on white, in a window of 400 × 400 pixels. */
function draw(properties: Efl.Canvas.Vg.Shape.Properties) {
  const win = new Efl.Ui.Win(app, { size: { w: 400, h: 400 } });
  const drawing = (win.content = new Efl.Canvas.Vg.Object(win));
  const root = (drawing.rootNode = new Efl.Canvas.Vg.Container(drawing));
  const paper = new Efl.Canvas.Vg.Shape(root, { color: { r: 255, g: 255, b: 255, a: 255 } });
  paper.appendRect(0, 0, 400, 400, 0, 0);
  const shape = new Efl.Canvas.Vg.Shape(root, { strokeColor: BLUE, strokeWidth: 2, ...properties });
  return { win, root, paper, shape };
}

/** Goes to and fro on 50 rows, which lie 8 pixels apart, in steps of 1.25 pixels. */
const rows = Array.from({ length: 50 * 321 }, (_, i) => {
  const [row, x] = [Math.floor(i / 321), (i % 321) * 1.25];
  return [row % 2 ? 400 - x : x, 4 + row * 8];
}).slice(0, 49 * 321);

test("a dashed chart of 400 samples is drawn from end to end", async () => {
  const samples = Array.from({ length: 400 }, (_, i) => [i, 200 + 150 * Math.sin(i * i)]);
  const { win } = draw({ path: polyline(samples), strokeDash: [{ length: 4, gap: 2 }] });
  const colorAt = await colorsOf(win);
  const column = (x: number) => Array.from({ length: 400 }, (_, y) => colorAt(x, y));
  for (const x of [5, 200, 395]) expect(column(x)).toContain("0000ff");
  expect(colorAt(200, 20)).toBe("ffffff");
});

test("a long stroke has its dashes and gaps", async () => {
  const { win } = draw({ path: polyline(rows), strokeDash: [{ length: 4, gap: 4 }] });
  const colorAt = await colorsOf(win);
  for (const y of [4, 4 + 48 * 8]) {
    expect([41, 45, 49].map((x) => colorAt(x, y))).toEqual(["0000ff", "ffffff", "0000ff"]);
  }
});

test("a long translucent stroke has one shade throughout", async () => {
  const strokeColor = { r: 0, g: 0, b: 128, a: 128 };
  const { win } = draw({ path: polyline(rows), strokeColor, strokeJoin: Efl.Gfx.Join.Round });
  const colorAt = await colorsOf(win);
  const inner = rows.filter(([x]) => x > 3 && x < 397);
  const shades = new Set(inner.map(([x, y]) => colorAt(Math.floor(x), y)));
  expect([...shades]).toEqual([expect.stringMatching(/^7[ef]7[ef]f[ef]$/)]);
});

test("a long stroke follows its shape, and the program sees only the shape", async () => {
  const { win, root, paper, shape } = draw({ path: polyline(rows) });
  const color = async () => (await colorsOf(win))(200, 204);
  expect(await color()).toBe("0000ff");
  expect([root.childrenDirectGet(), shape.strokeWidth]).toEqual([[paper, shape], 2]);
  shape.strokeColor = { r: 255, g: 0, b: 0, a: 255 };
  shape.commit();
  expect(await color()).toBe("ff0000");
  shape.visible = false;
  expect(await color()).toBe("ffffff");
  shape.visible = true;
  expect(await color()).toBe("ff0000");
  shape.delete();
  expect(await color()).toBe("ffffff");
});
