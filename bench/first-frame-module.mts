// The program of first-frame.ts as an ES module.
import { readSync, writeSync } from "node:fs";
import { app, Efl } from "node-efl";

const win = new Efl.Ui.Win(app, { text: "First frame", size: { w: 320, h: 200 } });
const box = new Efl.Ui.Box(win);
box.pack(new Efl.Ui.Button(box, { text: "Hello" }));
win.content = box;
win.once("render,post", () => {
  writeSync(1, "frame");
  readSync(0, Buffer.alloc(1));
  process.exit();
});
