// The sweep shows that nothing crashes. These show that a guard says why, and lets the right call through.
import { constants, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { app, Efl } from "node-efl";
import { useWindow } from "../api/window";
import { temporaryFolder } from "../support/process";

const win = useWindow();

test("a container cannot be put inside itself, and keeps its children", () => {
  const outer = new Efl.Ui.Box(win());
  const inner = new Efl.Ui.Box(outer);
  const button = new Efl.Ui.Button(inner);
  inner.pack(button);
  expect(() => inner.pack(outer)).toThrow("Efl.Ui.Box.pack: an object cannot be put inside itself");
  expect(() => (inner.children = [inner])).toThrow("inside itself");
  expect(inner.children).toEqual([button]);
});

test.each([NaN, Infinity])("%d is no number for EFL", (scale) => {
  expect(() => (win().scale = scale)).toThrow(/Win\.scale: scale must be a finite number/);
});

test("an SVG path is read before EFL gets it", () => {
  const shape = new Efl.Canvas.Vg.Shape(null);
  for (const bad of ["#", "1 2", "M1 2z3", "M1", "M1 2x"]) {
    expect(() => shape.appendSvgPath(bad)).toThrow(TypeError);
  }
  shape.appendSvgPath(" M1,2 l3-4.5.5e1 0\nZ M 7 8 ");
  expect(shape.current).toEqual({ x: 7, y: 8 });
});

test("no dashes make a solid line again", () => {
  const shape = new Efl.Canvas.Vg.Shape(null, { strokeDash: [{ length: 2, gap: 1 }] });
  shape.strokeDash = [];
  expect(shape.strokeDash).toEqual([]);
});

test("a vector image needs all of its pixels", () => {
  const image = new Efl.Canvas.Vg.Image(null);
  const size = { w: 2, h: 2 };
  expect(() => image.setData({ pixels: new Uint8Array(15), size })).toThrow(
    "need 16 bytes, not 15",
  );
  image.setData({ pixels: new Uint32Array(4), size });
});

test("a file is created without a mode being given", () => {
  const file = join(temporaryFolder(), "new");
  using made = new Efl.Io.File(app, { file, flags: constants.O_CREAT | constants.O_WRONLY });
  made.write(Buffer.from("text"));
  expect([readFileSync(file, "utf8"), statSync(file).mode & 0o600]).toEqual(["text", 0o600]);
});

test("an HTTP date is parsed before there is any dialer", () => {
  expect(Efl.Net.DialerHttp.dateParse("Thu, 01 Jan 1970 00:01:00 GMT")).toBe(60n);
});

test.each(["127.0.0.1:80", "[::1]:443"])("%s makes the trip through a sockaddr", (text) => {
  using parsed = Efl.Net.IpAddress.parse(text)!;
  using copy = Efl.Net.IpAddress.createSockaddr(parsed.sockaddr)!;
  expect(copy.string).toBe(text);
});

test("a list scrolls to an item that was packed a moment ago", () => {
  const list = new Efl.Ui.List(win());
  const item = new Efl.Ui.ListDefaultItem(list, { text: "one" });
  expect(() => list.itemScroll(item, false)).toThrow("not in this collection");
  list.pack(item);
  list.itemScroll(item, false);
  expect(item.hintSizeCombinedMin.h).toBeGreaterThan(0);
});

test("a widget without a cursor reads as null", () => {
  expect(new Efl.Ui.Button(win()).cursor).toBeNull();
});

describe("models", () => {
  const source = () => new Efl.GenericModel(win());

  test("children come by index", async () => {
    const model = source();
    const children = [model.childAdd(), model.childAdd(), model.childAdd()];
    const found = await model.childrenIndexGet([2, 0]);
    expect(found.map((child) => children.indexOf(child))).toEqual([2, 0]);
  });

  test("a container model gives each child its value", async () => {
    const model = new Efl.ContainerModel(win(), { model: source() });
    model.childPropertyAdd("cell", [1, "two"]);
    const children = await model.childrenSliceGet(0, 2);
    expect(children.map((child) => child.getProperty("cell"))).toEqual([1, "two"]);
    expect([...model.properties]).toEqual([]);
  });

  test("a view model calls the getter and the setter of its logic", async () => {
    const model = new Efl.Ui.ViewModel(win(), { model: source() });
    let stored: unknown = 1;
    model.propertyLogicAdd(
      "twice",
      () => Number(stored) * 2,
      (_model, _name, value) => (stored = value),
      [],
    );
    await model.setProperty("twice", 21);
    expect(model.getProperty("twice")).toBe(42);
  });
});
