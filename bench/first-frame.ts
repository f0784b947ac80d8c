// A small program that reports its first frame. With the argument "idle" it then stays open.
import { readSync, writeSync } from "node:fs";
import { app, Efl } from "node-efl";

const win = new Efl.Ui.Win(app, { text: "First frame", size: { w: 320, h: 200 } });
const box = new Efl.Ui.Box(win);
box.pack(new Efl.Ui.Button(box, { text: "Hello" }));
win.content = box;
win.once("render,post", () => {
  writeSync(1, "frame");
  if (process.argv[2] === "idle") return;
  readSync(0, Buffer.alloc(1));
  process.exit();
});
