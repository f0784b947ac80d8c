// The program of first-frame.ts with legacy widgets.
import { readSync, writeSync } from "node:fs";
import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";

const win = new Efl.Ui.Win(app, { text: "First frame", size: { w: 320, h: 200 } });
const box = new Elm.Box(win);
box.packEnd(new Elm.Button(box, { text: "Hello" }));
win.content = box;
win.once("render,post", () => {
  writeSync(1, "frame");
  readSync(0, Buffer.alloc(1));
  process.exit();
});
