// usage: genlist-window ROWS
// The program of list.c, which reports the first frame that shows rows.
import { readSync, writeSync } from "node:fs";
import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";

const win = new Efl.Ui.Win(app, { size: { w: 400, h: 600 } });
const list = new Elm.Genlist(win, { homogeneous: true });
let rowsDrawn = 0;
list.on("realized", () => rowsDrawn++);

const row = new Elm.GenlistItemClass<number>({
  itemStyle: "default",
  textGet: (index) => `Row ${index}`,
});
for (let index = 0, count = Number(process.argv[2]); index < count; index++) {
  list.itemAppend(row, index);
}
win.content = list;

win.on("render,post", () => {
  if (rowsDrawn === 0) return;
  writeSync(1, "frame");
  readSync(0, Buffer.alloc(1));
  process.exit();
});
