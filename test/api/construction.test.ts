import { app, Efl } from "node-efl";
import { useWindow } from "./window";

const win = useWindow();
const childrenOf = (parent: Efl.Object) => [...parent.childrenIteratorNew()];

test("the constructor sets the properties, and the parent owns the object", () => {
  const button = new Efl.Ui.Button(win(), { text: "OK", name: "ok", hintWeight: { x: 1, y: 0 } });
  expect([button.text, button.name, button.hintWeight]).toEqual(["OK", "ok", { x: 1, y: 0 }]);
  expect(button.parent).toBe(win());
});

test("limits are set before values, in whichever order they are written", () => {
  const rangeLimits = { min: 10, max: 20 };
  expect(new Efl.Ui.Slider(win(), { rangeValue: 15, rangeLimits }).rangeValue).toBe(15);
  expect(new Efl.Ui.Slider(win(), { rangeLimits, rangeValue: 15 }).rangeValue).toBe(15);
});

test("a property that EFL wants before finalize is set then", () => {
  const named = new Efl.Ui.Win(app, { winName: "settings" });
  expect(named.winName).toBe("settings");
  named.delete();
});

test("a property that EFL loses before finalize is set after it", () => {
  expect(new Efl.Ui.Check(win(), { text: "Remember me" }).text).toBe("Remember me");
});

test("an unknown key throws, and names the nearest one", () => {
  expect(() => new Efl.Ui.Button(win(), { txet: "x" })).toThrow(
    /Efl\.Ui\.Button: there is no writable property 'txet'\. Did you mean "text"/,
  );
});

test.each([
  ["a wrong value", () => new Efl.Ui.Button(win(), { text: 5 }), /text must be a string/],
  ["a wrong early value", () => new Efl.Ui.Button(win(), { style: 5 }), /must be a string/],
  ["a missing file", () => new Efl.Ui.Image(win(), { file: "/no/such.png" }), /Efl\.Ui\.Image/],
])("%s throws and leaves no object behind", (_, construct, message) => {
  const before = childrenOf(win());
  expect(construct).toThrow(message);
  expect(childrenOf(win())).toHaveLength(before.length);
});

test("a class that needs a certain parent says which", () => {
  expect(() => new Efl.Ui.Button(app)).toThrow(
    /parent must be an Efl\.Ui\.Widget, not an Efl\.App/,
  );
  expect(() => new Efl.Canvas.Rectangle(null)).toThrow(TypeError);
  expect(() => new Efl.Ui.Button()).toThrow(/parent must be an EFL object or null/);
});

test("a required property must be given", () => {
  expect(() => new Efl.LoopTimer(app)).toThrow(/must have "timerInterval"/);
});

test("interfaces and abstract classes cannot be constructed", () => {
  expect(() => new Efl.Text(win())).toThrow(/it is an interface/);
  expect(() => new Efl.Ui.Widget(win())).toThrow(/it is abstract/);
});

test("the parent can change, but not to null or to a descendant", () => {
  const box = new Efl.Ui.Box(win());
  const inner = new Efl.Ui.Box(win());
  inner.parent = box;
  expect(inner.parent).toBe(box);
  expect(() => (inner.parent = null)).toThrow(/call delete\(\)/);
  expect(() => (box.parent = inner)).toThrow(/its own ancestor/);
});
