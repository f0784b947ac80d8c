import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { ColorPicker } from "node-efl/widgets";
import { stage } from "../testing/stage";
import "node-efl/testing";

test.each([
  ["#3c5aa0", [60, 90, 160, 255]],
  [" RebeccaPurple ", [102, 51, 153, 255]],
  ["hsl(120 100% 25%)", [0, 128, 0, 255]],
  ["rgb(200 100 0 / 50%)", [100, 50, 0, 128]],
  ["transparent", [0, 0, 0, 0]],
])("%p is a colour, multiplied by its alpha where EFL wants that", (color, [r, g, b, a]) => {
  expect(stage().add(Efl.Canvas.Rectangle, { color }).color).toEqual({ r, g, b, a });
});

test("what takes straight alpha gets it", () => {
  const { add } = stage();
  const [color, straight] = ["rgb(200 100 0 / 50%)", { r: 200, g: 100, b: 0, a: 128 }];
  expect(add(ColorPicker, { value: color }).value).toEqual(straight);
  expect(add(Elm.Colorselector, { pickedColor: color }).pickedColor).toEqual(straight);
});

test("a string that is no colour is named, and changes nothing", () => {
  const text = stage().add(Efl.Canvas.Textblock, { textColor: "red" });
  expect(() => (text.textColor = "rouge")).toThrow(/textColor: value must be .*CSS colour.*rouge/);
  expect(text.textColor).toEqual({ r: 255, g: 0, b: 0, a: 255 });
});
