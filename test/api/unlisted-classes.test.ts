import { Efl } from "node-efl";
import { useWindow } from "./window";

const win = useWindow();

test("an object of a class with no .eo file has its nearest known class", () => {
  const { mainCursor } = new Efl.Ui.Textbox(win(), { text: "abc" });
  expect(mainCursor).toBeInstanceOf(Efl.TextCursor.Object);
  mainCursor.position = 9;
  expect(mainCursor.position).toBe(3);
});
