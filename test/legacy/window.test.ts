import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, screen } from "node-efl/testing";
import { colorsOf } from "../support/pixels";
import { printing, runScript } from "../support/process";

const size = { w: 200, h: 100 };

test("a new window has its title, and the background of an Efl.Ui.Win", async () => {
  const win = new Elm.Win(app, { title: "A <b> & c", size });
  expect([win.title, win.text, win.type]).toEqual(["A <b> & c", "A <b> & c", Elm.WinType.Basic]);
  expect(await screen.findByText("A <b> & c")).toBe(win);
  const expected = (await colorsOf(new Efl.Ui.Win(app, { size })))(50, 50);
  expect((await colorsOf(win))(50, 50)).toEqual(expected);
  expect((await colorsOf(new Elm.Win(win, { size })))(50, 50)).toEqual(expected);
});

test("its content fills it, and the former content is hidden and kept", async () => {
  const win = new Elm.Win(app, { size });
  const [first, second] = [new Elm.Button(win, { text: "1" }), new Efl.Ui.Button(win)];
  win.content = first;
  win.content = second;
  await drawn();
  expect([second.size, first.deleted, screen.queryByText("1")]).toEqual([size, false, null]);
  delete win.content;
  expect([win.content, second.deleted]).toEqual([null, false]);
});

test("an inwin covers the content", async () => {
  const win = new Elm.Win(app, { size });
  win.content = new Elm.Label(win, { text: "Under" });
  expect(() => win.part("background")).toThrow("has no parts");
  expect(win.indicatorMode).toBe(Efl.Ui.WinIndicatorMode.Off);
  const inwin = new Elm.Inwin(win);
  const close = (inwin.content = new Elm.Button(inwin, { text: "Close" }));
  close.on("clicked", () => inwin.delete());
  await click(await screen.findByText("Close"));
  expect(inwin.deleted).toBe(true);
  // @ts-expect-error Only a legacy window takes one.
  expect(() => new Elm.Inwin(new Efl.Ui.Win(app))).toThrow("Elm.Win");
});

test("an inlined window is drawn inside another", async () => {
  const win = new Elm.Win(app, { size });
  const inlined = new Elm.Win(win, { type: Elm.WinType.InlinedImage, size });
  inlined.content = new Efl.Canvas.Rectangle(inlined, { color: { r: 255, g: 0, b: 0, a: 255 } });
  inlined.inlinedImageObject!.geometry = { x: 0, y: 0, w: 100, h: 100 };
  await drawn();
  const colorAt = await colorsOf(win);
  expect(colorAt(50, 50)).not.toEqual(colorAt(150, 50));
  expect(() => (inlined.focused = true)).toThrow("inlined");
});

test.each([
  ["SocketImage", "socket"],
  ["Fake", "this type"],
  ["InlinedImage", "another window"],
] as const)("the type %s is refused where it cannot work", (type, reason) => {
  expect(() => new Elm.Win(app, { type: Elm.WinType[type] })).toThrow(reason);
});

test("it keeps the program running until it is closed", async () => {
  const outcome = await runScript(`
    const { app } = require("node-efl");
    const { Elm } = require("node-efl/legacy");
    const win = new Elm.Win(app, { title: "Open" });
    setTimeout(() => win.emit("delete,request"), 50).unref();
    process.on("exit", () => console.log(win.deleted));
  `);
  expect(outcome).toEqual(printing("true\n"));
});
