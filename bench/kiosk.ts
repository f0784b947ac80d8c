// usage: kiosk FRAMES
// Runs the kiosk example at 1280 by 800, and reports the CPU time of a frame in ms.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { app, Efl } from "node-efl";

const WARM_UP = 10;
const frames = Number(process.argv[2]);

createRequire(__filename)("../../dist/examples/kiosk/main.js");
// A window's parent is its canvas.
const win = [...app.childrenIteratorNew()]
  .flatMap((child) => [...child.childrenIteratorNew()])
  .find((child) => child instanceof Efl.Ui.Win)!;
win.size = { w: 1280, h: 800 };

let frame = 0;
let before: NodeJS.CpuUsage | undefined;

// Each frame follows a new reading, which redraws the chart and every pixel of the radar.
win.on("render,post", () => {
  if (++frame === WARM_UP) before = process.cpuUsage();
  if (frame < WARM_UP + frames) return;
  const { user, system } = process.cpuUsage(before);
  writeSync(1, String((user + system) / 1000 / frames));
  process.exit();
});
