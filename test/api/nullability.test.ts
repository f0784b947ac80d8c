import { app, Efl } from "node-efl";
import { drawn } from "node-efl/testing";
import { useWindow } from "./window";

const win = useWindow();

test("text that was never set reads as an empty string, and cannot be set to null", () => {
  const button = new Efl.Ui.Button(win());
  expect(button.text.length).toBe(0);
  // @ts-expect-error: "" is no text
  expect(() => (button.text = null)).toThrow("must be a string, not null");
});

test("a result that the types promise throws when EFL has none", () => {
  using model = new Efl.Io.Model(app, { path: __dirname });
  expect(() => model.childAdd()).toThrow("Efl.Io.Model.childAdd: ");
});

/** Sets a property, and then assigns null, which must compile. */
function cleared<T extends object, K extends keyof T>(object: T, key: K, value: T[K], none: T[K]) {
  object[key] = value;
  expect([key, object[key] !== null]).toEqual([key, true]);
  object[key] = none;
  expect([key, object[key]]).toEqual([key, null]);
}

test("null clears what can be absent", () => {
  const rectangle = new Efl.Canvas.Rectangle(win());
  const button = new Efl.Ui.Button(win());
  const text = new Efl.Canvas.Textblock(win());
  const drawing = new Efl.Canvas.Vg.Object(win());
  const shape = new Efl.Canvas.Vg.Shape(drawing);
  const matrix = { xx: 2, xy: 0, xz: 0, yx: 0, yy: 2, yz: 0, zx: 0, zy: 0, zz: 1 };

  cleared(button, "name", "ok", null);
  cleared(button, "comment", "a note", null);
  cleared(button, "cursor", "hand1", null);
  cleared(button, "model", new Efl.GenericModel(button), null);
  cleared(button, "content", new Efl.Ui.Image(button), null);
  cleared(new Efl.Canvas.Rectangle(win()), "clipper", rectangle, null);
  cleared(new Efl.Canvas.Proxy(win()), "source", rectangle, null);
  cleared(new Efl.Canvas.Image(win()), "file", __filename, null);
  cleared(new Efl.Ui.Popup(win()), "anchor", button, null);
  cleared(new Efl.Ui.Spin(win()), "formatFunc", (value) => value.toFixed(1), null);
  cleared(win(), "iconObject", new Efl.Ui.Image(win()), null);
  cleared(win(), "focusHighlightStyle", "default", null);
  cleared(text, "bidiDelimiters", ",", null);
  cleared(text, "fontFallbacks", "Serif", null);
  cleared(text, "fontLang", "de", null);
  cleared(shape, "transformation", matrix, null);
  cleared(shape, "fill", new Efl.Canvas.Vg.GradientLinear(drawing), null);
  drawing.rootNode = shape;
  drawing.rootNode = null;
  expect(drawing.rootNode).not.toBe(shape);
  cleared(new Efl.Canvas.Animation(win()), "interpolator", new Efl.LinearInterpolator(win()), null);
});

test("a format function gets the type of value that its widget has", async () => {
  const seen = new Set<string>();
  const note = (text: string) => (seen.add(text), text);
  new Efl.Ui.Spin(win(), { rangeValue: 2, formatFunc: (value) => note(value.toFixed(1)) });
  const calendar = new Efl.Ui.Calendar(win());
  calendar.formatFunc = (date) => note(`${date.getFullYear()}`);
  await drawn();
  expect([...seen]).toEqual(expect.arrayContaining(["2.0", `${new Date().getFullYear()}`]));
});
