import { once } from "node:events";
import { app, Efl } from "node-efl";
import { output } from "../support/process";
import { useWindow } from "./window";

const win = useWindow();
const button = (text: string) => new Efl.Ui.Button(win(), { text });
const textsIn = (box: Efl.Ui.Box) => [...box].map((child) => child.text);

describe.each([
  ["a window", () => win()],
  ["a frame", () => new Efl.Ui.Frame(win())],
])("the content of %s", (_, container) => {
  test("lives on after delete, hidden until it is attached again", () => {
    const [holder, child] = [container(), button("a")];
    holder.content = child;
    expect(holder.content).toBe(child);
    expect(delete holder.content).toBe(true);
    expect([holder.content, child.deleted, child.visible]).toEqual([null, false, false]);
    new Efl.Ui.Box(win()).pack(child);
    expect(child.visible).toBe(true);
  });

  test("is not left drawn when it is replaced", () => {
    const [holder, first, second] = [container(), button("a"), button("b")];
    holder.content = first;
    holder.content = second;
    expect(first.deleted || !first.visible).toBe(true);
    first.delete();
    expect(holder.content).toBe(second);
  });
});

test("deleting a box's children deletes them", () => {
  const child = button("a");
  const box = new Efl.Ui.Box(win(), { children: [child, button("b")] });
  expect(textsIn(box)).toEqual(["a", "b"]);
  delete box.children;
  expect([box.children, child.deleted]).toEqual([[], true]);
});

test("assigning children packs exactly those, and deletes the others", () => {
  const [a, b, c] = ["a", "b", "c"].map(button);
  const box = new Efl.Ui.Box(win(), { children: [a, b] });
  box.children = [c, a];
  expect(textsIn(box)).toEqual(["c", "a"]);
  expect([a.visible, b.deleted]).toEqual([true, true]);
});

test("a child that the program hid stays hidden when it moves", () => {
  const [a, b] = ["a", "b"].map(button);
  const box = new Efl.Ui.Box(win(), { children: [a, b] });
  a.visible = false;
  box.children = [b, a];
  expect([a.visible, b.visible]).toEqual([false, true]);
});

test("a child that is taken out before its first frame is not shown by that frame", async () => {
  const child = button("a");
  new Efl.Ui.Box(win(), { children: [child] }).unpack(child);
  await once(win(), "render,post");
  expect(child.visible).toBe(false);
});

test("a faulty list of children changes nothing", () => {
  const [a, b] = ["a", "b"].map(button);
  const box = new Efl.Ui.Box(win(), { children: [a] });
  expect(() => (box.children = [b, "c"])).toThrow("children: value[1] must be an Efl.Gfx.Entity");
  expect(() => (box.children = [b, b])).toThrow("twice");
  expect(textsIn(box)).toEqual(["a"]);
});

test("a polygon's points are a property with a deleter", () => {
  const points = [
    { x: 0, y: 0 },
    { x: 8, y: 0 },
    { x: 8, y: 6 },
  ];
  const polygon = new Efl.Canvas.Polygon(win(), { points });
  expect(() => (polygon.points = [{ x: 1 } as never])).toThrow("y must be a number");
  expect([polygon.points, polygon.size.h]).toEqual([points, expect.any(Number)]);
  expect(polygon.size.w).toBeGreaterThanOrEqual(8);
  delete polygon.points;
  expect([polygon.points, polygon.size]).toEqual([[], { w: 0, h: 0 }]);
});

test("a dialer's headers and protocols are properties with deleters", () => {
  const requestHeaders = [{ key: "X-One", value: "1" }];
  using dialer = new Efl.Net.DialerWebsocket(app, { requestHeaders, requestProtocols: ["chat"] });
  expect([dialer.requestHeaders, dialer.requestProtocols]).toEqual([requestHeaders, ["chat"]]);
  delete dialer.requestHeaders;
  delete dialer.requestProtocols;
  expect([dialer.requestHeaders, dialer.requestProtocols]).toEqual([[], []]);
});

test("a keyed property has a deleter method", () => {
  using env = new Efl.Core.Env(null);
  env.setEnv("A", "1");
  env.deleteEnv("A");
  expect(env.getEnv("A")).toBeNull();
});

test("a program's own field is deleted as on any object", () => {
  const box = Object.assign(new Efl.Ui.Box(win()), { note: 1 });
  delete box.note;
  expect("note" in box).toBe(false);
});

test("properties can be assigned where Node makes no code from strings", async () => {
  const script = `
    const { app, Efl } = require("node-efl");
    const win = new Efl.Ui.Win(app, { text: "Title" });
    win.name = "main";
    console.log(win.text, win.name);
    win.delete();`;
  const args = ["--disallow-code-generation-from-strings", "-e", script];
  expect(await output(process.execPath, args)).toBe("Title main\n");
});
