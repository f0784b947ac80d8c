import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Efl } from "node-efl";
import { Evas } from "node-efl/legacy";
import { DELETED, useWindow } from "../api/window";
import { colorsOf } from "../support/pixels";
import { temporaryFolder } from "../support/process";

const win = useWindow();
const RED = { r: 255, g: 0, b: 0, a: 255 };
const square = { x: 0, y: 0, w: 100, h: 100 };

describe("a legacy canvas object", () => {
  const classes = ["Text", "Textgrid", "Textblock", "Line", "Image", "Box", "Table", "Grid", "Vg"];

  test.each(classes)("%s is visible, can be content, and ends with its parent", (name) => {
    const parent = new Efl.Canvas.Rectangle(win());
    const object = new Evas[name](parent);
    expect(object).toMatchObject({ visible: true, parent, evas: Evas.Canvas.of(win()) });
    const frame = new Efl.Ui.Frame(win(), { content: new Evas[name](win()) });
    expect(frame.content).toBeInstanceOf(Evas[name]);
    parent.delete();
    expect(() => object.visible).toThrow(DELETED);
  });

  test("Text takes the size of its plain text", () => {
    const text = new Evas.Text(win(), { text: "<b>" });
    const { w } = text.size;
    text.fontSize = 36;
    expect([text.text, w > 10, text.size.w > w * 2]).toEqual(["<b>", true, true]);
    expect(text.getCharPos(1)!.x).toBeGreaterThan(0);
  });

  test("Line is drawn between its ends", async () => {
    new Evas.Line(win(), { color: RED, xy: { x1: 10, y1: 20, x2: 90, y2: 20 } });
    const colorAt = await colorsOf(win());
    expect([colorAt(50, 20), colorAt(50, 25) === "ff0000"]).toEqual(["ff0000", false]);
  });
});

describe("Evas.Canvas", () => {
  test("finds objects and fonts, and feeds input", () => {
    const canvas = Evas.Canvas.of(win());
    const image = new Evas.Image(win(), { geometry: square, evasName: "target" });
    const buttons: number[] = [];
    image.on("pointer,down", (event) => buttons.push(event.button));
    canvas.eventFeedMouseIn(0);
    canvas.eventFeedMouseMove(30, 40, 0);
    canvas.eventFeedMouseDown(3, Evas.ButtonFlags.None, 0);
    expect([buttons, canvas.pointerCanvasXy]).toEqual([[3], { x: 30, y: 40 }]);
    expect(canvas.objectNameFind("target")).toBe(image);
    expect(canvas.fontAvailableList()).toContainEqual(expect.stringContaining(":style="));
  });

  test("is its window's to delete", () => {
    expect(() => Evas.Canvas.of(win()).delete()).toThrow(/EFL/);
  });
});

describe("Evas.Image", () => {
  const pixels = new Uint32Array([0xffff0000, 0xff0000ff]);
  const newImage = () =>
    new Evas.Image(win(), { geometry: square, imageSize: { w: 2, h: 1 }, smoothScale: false });

  test("shows the pixels that it is given, and gives them back", async () => {
    const image = newImage();
    expect([...image.pixels]).toEqual(Array(8).fill(0));
    image.pixels = pixels;
    const colorAt = await colorsOf(win());
    expect([colorAt(20, 50), colorAt(80, 50)]).toEqual(["ff0000", "0000ff"]);
    expect([...new Uint32Array(image.pixels.buffer)]).toEqual([...pixels]);
  });

  test("loads a file, whose other images a change leaves alone", () => {
    const file = join(temporaryFolder(), "two.png");
    Object.assign(newImage(), { pixels }).save(file);
    const [changed, other] = [1, 2].map(() => new Evas.Image(win(), { file }));
    expect(other.imageSize).toEqual({ w: 2, h: 1 });
    changed.pixels = new Uint32Array(2);
    expect([...new Uint32Array(other.pixels.buffer)]).toEqual([...pixels]);
    expect(() => new Evas.Image(win(), { file: `${file}.absent` })).toThrow(/No such file/);
  });

  test("refuses pixels of another size, and a size beyond Evas's", () => {
    expect(() => (newImage().pixels = new Uint8Array(7))).toThrow(/takes 8 bytes, not 7/);
    expect(() => (newImage().imageSize = { w: 32767, h: 32767 })).toThrow(/at most/);
  });

  test("asks for dirty pixels once, before the next frame", async () => {
    const image = newImage();
    const draw = jest.fn((target: Evas.Image) => void (target.pixels = pixels));
    image.setPixelsGetCallback(draw);
    image.pixelsDirty = true;
    image.pixelsDirty = true;
    expect((await colorsOf(win()))(20, 50)).toBe("ff0000");
    image.setPixelsGetCallback(null);
    image.pixelsDirty = true;
    await colorsOf(win());
    expect(draw).toHaveBeenCalledTimes(1);
  });
});

describe("Evas.Map", () => {
  test("turns any canvas object, until it is removed", async () => {
    const bar = new Efl.Canvas.Rectangle(win(), { color: RED });
    const widget = new Efl.Ui.Box(win(), { children: [bar] });
    widget.geometry = { x: 0, y: 40, w: 100, h: 20 };
    const isUpright = async () => (await colorsOf(win()))(50, 10) === "ff0000";
    const map = new Evas.Map();
    map.pointsPopulateFromObject(widget);
    map.rotate(90, 50, 50);
    map.applyTo(widget);
    map.delete();
    expect(await isUpright()).toBe(true);
    Evas.Map.removeFrom(widget);
    expect(await isUpright()).toBe(false);
  });

  test("an object gives a copy of its map, which outlives it", () => {
    const map = new Evas.Map();
    map.setPointCoord(3, { x: 1, y: 2, z: 3 });
    const image = new Evas.Image(win(), { map, mapEnable: true });
    const copy = image.map!;
    image.delete();
    expect(copy.getPointCoord(3)).toEqual({ x: 1, y: 2, z: 3 });
    expect(() => copy.getPointCoord(4)).toThrow(/from 0 to 3/);
  });
});

describe("the containers", () => {
  const newChild = () => new Efl.Canvas.Rectangle(win(), { hintSizeMin: { w: 10, h: 10 } });

  test("a box lays its children out as its layout says", () => {
    const box = new Evas.Box(win(), { geometry: square, layout: Evas.BoxLayout.Vertical });
    const [first, second] = [newChild(), newChild()];
    box.append(second);
    box.insertBefore(first, second);
    box.groupCalculate();
    expect([box.layout, box.children]).toEqual([Evas.BoxLayout.Vertical, [first, second]]);
    expect(second.geometry).toMatchObject({ x: 0, w: 100 });
    expect(second.geometry.y).toBeGreaterThanOrEqual(50);
  });

  test("a table and a grid place their children", () => {
    const table = new Evas.Table(win(), { geometry: square });
    const grid = new Evas.Grid(win(), { geometry: square, gridSize: { w: 10, h: 10 } });
    const [left, right, placed] = [newChild(), newChild(), newChild()];
    table.pack(left, 0, 0);
    table.pack(right, 1, 0);
    grid.pack(placed, 1, 2, 3, 4);
    win().groupObjectsCalculate();
    expect(right.geometry).toEqual({ x: 50, y: 0, w: 50, h: 100 });
    expect(placed.geometry).toEqual({ x: 10, y: 20, w: 30, h: 40 });
  });

  test.each(["Box", "Table", "Grid"])("a %s deletes its children with itself", async (name) => {
    const [container, child] = [new Evas[name](win()), newChild()];
    (container.append ?? container.pack).call(container, child, 0, 0, 1, 1);
    container.delete();
    await colorsOf(win());
    expect(child.deleted).toBe(true);
  });

  test("a grid can end with a member that it has not placed", async () => {
    const [grid, member] = [new Evas.Grid(win()), newChild()];
    grid.groupMemberAdd(member);
    grid.delete();
    Object.assign(member, { geometry: square, color: RED });
    expect((await colorsOf(win()))(50, 50)).toBe("ff0000");
  });

  test("a child leaves its former container, and a cycle is refused", () => {
    const [box, table, grid] = [new Evas.Box(win()), new Evas.Table(win()), new Evas.Grid(win())];
    const child = newChild();
    box.append(child);
    table.pack(child, 0, 0);
    grid.pack(child, 0, 0, 1, 1);
    expect([box.children, table.children, grid.children]).toEqual([[], [], [child]]);
    box.append(table);
    expect(() => table.pack(box, 0, 0)).toThrow(/inside itself/);
    expect(() => box.insertAfter(child, newChild())).toThrow(/another child/);
    expect(() => box.insertAt(child, 2)).toThrow(/from 0 to 1/);
    expect(grid.children).toEqual([child]);
  });
});

test.each([
  [Efl.Canvas.Image, "loadSkipHeader"],
  [Evas.Image, "loadHeadSkip"],
])("%p knows its size in spite of %s, and stays quiet about a bad file", (Image, setting) => {
  const file = join(temporaryFolder(), "wide.ppm");
  writeFileSync(file, `P6\n3 2\n255\n${"a".repeat(18)}`);
  const image = new Image(win(), { [setting]: true, file });
  expect([image[setting], image.imageSize]).toEqual([true, { w: 3, h: 2 }]);
  expect(() => image.load(`${file}.missing`)).not.toThrow();
  image[setting] = false;
  expect(() => image.load(`${file}.missing`)).toThrow("wide.ppm.missing");
});

test("a turned image turns the next file too", () => {
  const [wide, wider] = [3, 4].map((width) => {
    const file = join(temporaryFolder(), `${width}.ppm`);
    writeFileSync(file, `P6\n${width} 2\n255\n${"a".repeat(width * 6)}`);
    return file;
  });
  const image = new Efl.Canvas.Image(win(), { file: wide });
  image.imageOrientation = Efl.Gfx.ImageOrientation.Right;
  image.load(wider);
  expect(image.bufferSize).toEqual({ w: 2, h: 4 });
});

test("an image as clipper shows an object only where it is opaque", async () => {
  const mask = new Efl.Canvas.Image(win(), { alpha: true, smoothScale: false });
  mask.bufferCopySet(new Uint32Array([0xffffffff, 0]), { w: 2, h: 1 });
  mask.geometry = { x: 20, y: 20, w: 40, h: 40 };
  new Efl.Canvas.Rectangle(win(), { color: RED, geometry: square, clipper: mask });
  const colorAt = await colorsOf(win());
  const isRed = [10, 21, 38, 50, 70].map((x) => colorAt(x, 30) === "ff0000");
  expect(isRed).toEqual([false, true, true, false, false]);
});
