import { Efl } from "node-efl";
import { runScript } from "../support/process";
import { useWindow } from "./window";

const win = useWindow();

test("an object of a class with no .eo file has its nearest known class", () => {
  const { mainCursor } = new Efl.Ui.Textbox(win(), { text: "abc" });
  expect(mainCursor).toBeInstanceOf(Efl.TextCursor.Object);
  mainCursor.position = 9;
  expect(mainCursor.position).toBe(3);
});

test("placing a class, or naming a mixin first, leaves Eo's own idea of each class intact", async () => {
  const { stdout, stderr } = await runScript(`
    const { app, Efl } = require("node-efl");
    app.providerFind(Efl.Ui.Focus.Layer);
    const win = new Efl.Ui.Win(app);
    new Efl.Ui.AlertPopup(win);
    console.log(new Efl.Ui.Button(win).providerFind(Efl.Ui.Focus.Layer));
    win.delete();`);
  expect([stdout, stderr]).toEqual(["null\n", ""]);
});
