import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { DELETED, useWindow } from "../api/window";
import { REFUSED } from "./item-support";

const win = useWindow();

describe("a new legacy widget", () => {
  test("is visible, and takes spare room as the others do", () => {
    const [legacy, other] = [new Elm.Button(win()), new Efl.Ui.Button(win())];
    expect(legacy.visible).toBe(true);
    for (const hint of ["hintWeight", "hintFill", "hintAlign"]) {
      expect([hint, legacy[hint]]).toEqual([hint, other[hint]]);
    }
    expect(new Elm.Button(win(), { visible: false }).visible).toBe(false);
  });

  test.each([
    { hintAlign: { x: 0, y: 1 }, hintFill: { x: false, y: true } },
    { hintFill: { x: false, y: true }, hintAlign: { x: 0, y: 1 } },
  ])("keeps its alignment and its fill apart: %j", (properties) => {
    const box = new Efl.Ui.Box(win());
    const button = new Elm.Button(box, { text: "x", ...properties });
    box.pack(button);
    box.geometry = { x: 0, y: 0, w: 200, h: 200 };
    box.groupCalculate();
    expect(button).toMatchObject(properties);
    expect(button.geometry).toMatchObject({ x: 0, y: 0, h: 200 });
    expect(button.geometry.w).toBeLessThan(100);
  });
});

describe("text", () => {
  test.each(["", "plain", "<b>a</b> &amp; b", "two\nlines\tand a tab", "\ufffc😀"])(
    "%j comes back as it was given",
    (text) => expect(new Elm.Button(win(), { text }).text).toBe(text),
  );

  test("is drawn as it is, and markup as markup", () => {
    const drawn = (properties) => new Elm.Button(win(), properties).getPartMarkup("default");
    expect(drawn({ text: "a &amp; b" })).not.toBe(drawn({ markup: "a &amp; b" }));
    expect(new Elm.Button(win(), { markup: "a &amp; b" }).text).toBe("a & b");
    expect(new Elm.Button(win(), { text: "a < b" }).markup).toBe("a &lt; b");
  });

  test("throws for a part that does not exist, and for no part", () => {
    const button = new Elm.Button(win());
    expect(() => (button.part("nowhere").text = "x")).toThrow(/no place for a text named .nowhere/);
    expect(() => button.part(null)).toThrow(TypeError);
    expect(() => button.setPartMarkup(null, "x")).toThrow(TypeError);
    expect(() => (button.text = 3)).toThrow(/Elm.Button.text/);
  });
});

describe("content", () => {
  const shape = () => new Efl.Canvas.Rectangle(win());

  test("deletes what it replaces, and `delete` only takes it out", () => {
    const [first, second] = [shape(), shape()];
    const button = new Elm.Button(win(), { content: first });
    button.content = second;
    expect([first.deleted, button.content]).toEqual([true, second]);
    delete button.content;
    expect([second.deleted, second.visible, button.content]).toEqual([false, false, null]);
    button.part("icon").content = second;
    expect([second.visible, button.content]).toEqual([true, second]);
    delete button.part("icon").content;
    expect([second.deleted, button.content]).toEqual([false, null]);
  });

  test("throws for a part that does not exist", () => {
    const button = new Elm.Button(win());
    expect(() => (button.part("nowhere").content = shape())).toThrow(REFUSED);
  });

  test("a part of a deleted widget throws", () => {
    const button = new Elm.Button(win());
    const part = button.part("icon");
    button.delete();
    expect(() => part.content).toThrow(DELETED);
  });
});

test("with a class, a part is EFL's object", () => {
  const button = new Elm.Button(win(), { text: "a" });
  expect(button.part("elm.text", Efl.Text).text).toBe("a");
});

test("a tooltip is plain text, and a widget without one has the defaults", () => {
  const button = new Elm.Button(win());
  expect([button.tooltipText, button.tooltipStyle, button.tooltipWindowMode]).toEqual([
    null,
    null,
    false,
  ]);
  button.tooltipText = "a < b";
  expect(button.tooltipText).toBe("a < b");
  button.tooltipText = null;
  button.tooltipUnset();
  expect(button.tooltipText).toBe(null);
});
