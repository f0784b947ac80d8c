// usage: list-window ROWS [scroll]
// Reports the first frame that shows rows, or with "scroll" the CPU time of a frame in ms.
import { readSync, writeSync } from "node:fs";
import { app, Efl } from "node-efl";
import { List } from "node-efl/widgets";

const PAGES = 200;

const count = Number(process.argv[2]);
const scrolls = process.argv[3] === "scroll";
let [page, drawnPage] = [0, -1];
let before: NodeJS.CpuUsage | undefined;

const win = new Efl.Ui.Win(app, { size: { w: 400, h: 600 } });
const list = new List(win, {
  count,
  row(index) {
    drawnPage = page;
    const text = `Row ${index}`;
    return scrolls ? { text, icon: "file", detail: `${index} kB` } : { text };
  },
});
win.content = list;

win.on("render,post", () => {
  if (drawnPage !== page) return;
  if (!scrolls) {
    writeSync(1, "frame");
    readSync(0, Buffer.alloc(1));
    process.exit();
  }
  before ??= process.cpuUsage();
  // Every frame shows a new page, which is the worst that scrolling can ask for.
  if (page < PAGES) return list.scrollTo(++page * 400);
  const { user, system } = process.cpuUsage(before);
  writeSync(1, String((user + system) / 1000 / PAGES));
  process.exit();
});
