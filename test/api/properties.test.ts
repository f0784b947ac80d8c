import { Efl, EflError } from "node-efl";
import { useWindow } from "./window";

const win = useWindow();

test("structs, several values and enums make the round trip", () => {
  const box = new Efl.Ui.Box(win());
  box.position = { x: -3, y: 4 };
  box.size = { w: 50, h: 60 };
  box.hintAlign = { x: 0.25, y: 1 };
  box.orientation = Efl.Ui.LayoutOrientation.Horizontal;
  expect(box.geometry).toEqual({ x: -3, y: 4, w: 50, h: 60 });
  expect(box.hintAlign).toEqual({ x: 0.25, y: 1 });
  expect(Efl.Ui.LayoutOrientation[box.orientation]).toBe("Horizontal");
});

test.each(["", "a", "näive ✓ 😀", "x".repeat(33), "é".repeat(200_000)])(
  "a string makes the round trip (%#)",
  (comment) => {
    win().comment = comment;
    expect(win().comment ?? "").toBe(comment);
  },
);

test("short strings that recur, or start like one another, are never mixed up", () => {
  const texts = Array.from({ length: 3000 }, (_, i) => `${"aé".repeat(i % 9)}${i % 700}`);
  const readBack = (comment: string) => Object.assign(win(), { comment }).comment;
  expect(texts.map(readBack)).toEqual(texts);
});

test("a getter of an argument may itself call EFL", () => {
  const [first, second] = [new Efl.Canvas.Rectangle(win()), new Efl.Canvas.Rectangle(win())];
  first.position = { x: 7, y: 8 };
  second.position = {
    x: 1,
    get y() {
      return first.position.y;
    },
  };
  expect(second.position).toEqual({ x: 1, y: 8 });
});

test("a function that is assigned reads back", () => {
  const formatFunc = () => "text";
  const spin = new Efl.Ui.Spin(win(), { formatFunc });
  expect(spin.formatFunc).toBe(formatFunc);
  spin.formatFunc = null;
  expect(spin.formatFunc).toBeNull();
});

test("a read-only property cannot be written", () => {
  expect(() => Object.assign(win(), { finalized: false })).toThrow(TypeError);
});

test.each([
  [TypeError, (b) => (b.text = 5), "Efl.Ui.Button.text: text must be a string, not 5"],
  [TypeError, (b) => (b.text = "a\0b"), "Efl.Ui.Button.text: text must not contain a NUL"],
  [
    TypeError,
    (b) => (b.size = { w: 1 }),
    "Efl.Ui.Button.size: size.h must be a number, not undefined",
  ],
  [
    RangeError,
    (b) => (b.position = { x: 0.5, y: 0 }),
    "Efl.Ui.Button.position: pos.x must be an integer",
  ],
  [TypeError, (b) => (b.hintWeight = 1), "Efl.Ui.Button.hintWeight: value must be an object"],
  [TypeError, (b) => b.stackAbove({}), "Efl.Ui.Button.stackAbove: above must be an Efl.Gfx.Stack"],
  [RangeError, (b) => (b.renderOp = 99), "must be a member of Efl.Gfx.RenderOp, not 99"],
])("a wrong argument names class, member and parameter (%#)", (kind, misuse, message) => {
  const button = new Efl.Ui.Button(win());
  expect(() => misuse(button)).toThrow(kind);
  expect(() => misuse(button)).toThrow(message);
});

test("an Eina.Error throws an EflError with its code", () => {
  const layout = new Efl.Ui.Layout(win());
  expect(() => layout.load("/no/such.edj", "main")).toThrow(EflError);
  expect(() => new Efl.Io.File(win(), { file: "/no/such" })).toThrow(EflError);
  const image = new Efl.Canvas.Image(win());
  expect(() => image.load("/no/such.png")).toThrow(
    expect.objectContaining({ code: expect.stringMatching(/ENOENT|DOES_NOT_EXIST/) }),
  );
});

describe("parts", () => {
  test("a part's properties reach its owner", () => {
    const button = new Efl.Ui.Button(win());
    button.part("background").color = { r: 10, g: 20, b: 30, a: 255 };
    expect(button.part("background").color).toEqual({ r: 10, g: 20, b: 30, a: 255 });
  });

  test("a window's background takes a colour, although its class is not the declared one", () => {
    win().part("background").color = { r: 10, g: 20, b: 30, a: 255 };
    expect(win().part("background", Efl.Ui.WinPart).color).toEqual({ r: 10, g: 20, b: 30, a: 255 });
  });

  test("a part of the theme is checked against the class that is asked for", () => {
    const button = new Efl.Ui.Button(win(), { text: "OK" });
    expect(button.part("efl.text", Efl.Text).text).toBe("OK");
    expect(() => button.part("efl.text", Efl.Pack)).toThrow(/not an Efl\.Pack/);
  });

  test("an unknown part throws", () => {
    expect(() => win().part("backgrund")).toThrow(/Did you mean "background"/);
    expect(() => new Efl.Ui.Button(win()).part("nothing", Efl.Text)).toThrow(/no part 'nothing'/);
  });
});

test("an error names its own class, though a getter of the value used another object", () => {
  const rectangle = new Efl.Canvas.Rectangle(win());
  const timer = new Efl.LoopTimer(win(), { timerInterval: 1 });
  const position = {
    get x() {
      return timer.timerInterval;
    },
    y: "a" as never,
  };
  expect(() => (rectangle.position = position)).toThrow("Efl.Canvas.Rectangle.position: pos.y");
});
