// What EFL by itself gets wrong.
import { app, Efl } from "node-efl";
import { drawn, press, screen, waitFor } from "node-efl/testing";
import { colorsOf } from "../support/pixels";
import { stage } from "../testing/stage";

const { Vg } = Efl.Canvas;

test("Tab leaves a textbox of one line, and is typed into one of many", async () => {
  const { add } = stage();
  const [one, many] = [false, true].map((multiline) => add(Efl.Ui.Textbox, { multiline }));
  await press(one, "Tab");
  expect([one.text, many.focus]).toEqual(["", true]);
  await press(many, "Tab");
  expect(many.text).toBe("\t");
});

test("a progress bar shows its share, until it is given a format", async () => {
  const bar = stage().add(Efl.Ui.Progressbar, { rangeValue: 0.5 });
  await screen.findByText("50%");
  expect(bar.formatFunc).toBeNull();
  bar.rangeLimits = { min: 0, max: 2 };
  await screen.findByText("25%");
  bar.formatString = { string: "%.1f left" };
  await screen.findByText("0.5 left");
});

test.each([Efl.Ui.Pager, Efl.Ui.Stack])("%p keeps the order of its children", (Class) => {
  const pager = stage().add(Class);
  pager.children = [..."012"].map((text) => new Efl.Ui.Button(pager, { text }));
  expect(pager.children.map(({ text }) => text).join("")).toBe("012");
});

test.each([
  ["a widget's background", ({ box }) => box.part("background")],
  ["a window's background", ({ win }) => win.part("background")],
  ["a Bg", ({ add }) => add(Efl.Ui.Bg)],
])("%s has the colour that it is given", async (_, pick) => {
  const staged = stage();
  pick(staged).color = { r: 60, g: 90, b: 160, a: 255 };
  expect((await colorsOf(staged.win))(50, 50)).toBe("3c5aa0");
});

test("a translucent background lets the window through", async () => {
  const { win, box } = stage();
  win.part("background").color = "white";
  box.part("background").color = "rgb(0 0 255 / 50%)";
  expect((await colorsOf(win))(50, 50)).toMatch(/^(7f7f|8080)f[ef]$/);
});

test.each([
  ["Stretch", [true, true, true]],
  ["Meet", [false, true, false]],
])("a viewbox scales the drawing, with %s", async (mode, expected) => {
  const win = new Efl.Ui.Win(app, { size: { w: 400, h: 200 } });
  const viewbox = { x: 10, y: 10, w: 20, h: 20 };
  const viewboxAlign = { alignX: 0.5, alignY: 0.5 };
  const drawing = new Vg.Object(win, { viewbox, viewboxAlign, fillMode: Vg.FillMode[mode] });
  const root = (drawing.rootNode = new Vg.Container(drawing));
  new Vg.Shape(root, { color: "red" }).appendRect(10, 10, 20, 20, 0, 0);
  win.content = drawing;
  const at = await colorsOf(win);
  expect([90, 290, 390].map((x) => at(x, 190) === "ff0000")).toEqual(expected);
  expect(root.transformation).toBeNull();
});

test("a wrapped textbox is as high as its text", async () => {
  const { win } = stage({ w: 600, h: 300 });
  const column = new Efl.Ui.Box(win);
  win.content = new Efl.Ui.Scroller(win, { content: column });
  const text = "some words to wrap ".repeat(10);
  const [hintWeight, wrap] = [{ x: 1, y: 0 }, Efl.TextFormatWrap.Mixed];
  const textbox = new Efl.Ui.Textbox(column, { hintWeight, multiline: true, wrap, text });
  column.pack(textbox);
  await drawn();
  expect(textbox.size.h).toBeGreaterThan(20);
  expect(textbox.size.h).toBeLessThan(100);
});

test("a textbox follows the scale", async () => {
  const { add } = stage();
  const [one, two] = [1, 2].map((scale) => add(Efl.Ui.Textbox, { text: "Some text", scale }));
  await drawn();
  expect(two.hintSizeCombinedMin.w).toBeGreaterThan(1.7 * one.hintSizeCombinedMin.w);
});

test("a calendar names its month", async () => {
  stage().add(Efl.Ui.Calendar);
  const month = new Date().toLocaleString("en", { month: "long", year: "numeric" });
  expect(await screen.findByText(month)).toBeTruthy();
});

test("the ticks that slow frames have missed are dropped", async () => {
  const { win } = stage();
  const times: number[] = [];
  win.on("animator,tick", () => {
    if (times.push(performance.now()) < 12)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  });
  await waitFor(() => times.length > 30);
  // The 22 that were missed would come within a millisecond or two.
  expect(times[30] - times[12]).toBeGreaterThan(150);
});

test("C calls an override of a function that node-efl stands in front of", async () => {
  const calculated = jest.fn();
  class Own extends Efl.Ui.Button {
    override groupCalculate() {
      calculated();
      super.groupCalculate();
    }
  }
  stage().add(Own, { text: "Own" });
  await drawn();
  expect(calculated).toHaveBeenCalled();
});
