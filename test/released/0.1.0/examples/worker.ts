// Draws a fractal in a Worker, while the window stays live. Usage: node worker.js
import { isMainThread, parentPort, Worker } from "node:worker_threads";

const SIZE = { w: 480, h: 360 };
const ROWS_PER_BAND = 12;
const MOST_STEPS = 6000;

interface Band {
  top: number;
  pixels: Uint32Array;
}

function colorAt(x: number, y: number): number {
  const [cx, cy] = [(x / SIZE.w) * 3.2 - 2.2, (y / SIZE.h) * 2.4 - 1.2];
  let steps = 0;
  for (let re = 0, im = 0; re * re + im * im < 4; steps++) {
    if (steps === MOST_STEPS) return 0xff000000;
    const next = re * re - im * im + cx;
    im = 2 * re * im + cy;
    re = next;
  }
  const glow = Math.min(255, steps * 8);
  return 0xff000000 | (glow << 16) | (Math.min(255, steps * 5) << 8) | (64 + (glow >> 2));
}

function compute(): void {
  for (let top = 0; top < SIZE.h; top += ROWS_PER_BAND) {
    const pixels = new Uint32Array(SIZE.w * ROWS_PER_BAND).map((_, at) =>
      colorAt(at % SIZE.w, top + Math.floor(at / SIZE.w)),
    );
    parentPort!.postMessage({ top, pixels } satisfies Band, [pixels.buffer]);
  }
}

async function show(): Promise<void> {
  // EFL belongs to the main thread, so the Worker must not get to this import.
  const { app, Efl } = await import("node-efl");
  const win = new Efl.Ui.Win(app, { text: "Worker" });
  const box = new Efl.Ui.Box(win);
  const image = new Efl.Canvas.Image(box, { hintSizeMin: SIZE });
  const progress = new Efl.Ui.Progressbar(box, {
    text: "Drawing",
    rangeLimits: { min: 0, max: 100 },
    hintWeight: { x: 1, y: 0 },
  });
  const stop = new Efl.Ui.Button(box, { text: "Stop", hintWeight: { x: 1, y: 0 } });
  box.children = [image, progress, stop];
  win.content = box;

  const picture = new Uint32Array(SIZE.w * SIZE.h);
  const worker = new Worker(__filename);
  worker.on("message", ({ top, pixels }: Band) => {
    if (win.deleted) return;
    picture.set(pixels, top * SIZE.w);
    image.bufferCopySet(picture, SIZE);
    progress.rangeValue = (100 * (top + ROWS_PER_BAND)) / SIZE.h;
  });
  worker.on("exit", () => {
    if (win.deleted) return;
    progress.text = progress.rangeValue === 100 ? "Done" : "Stopped";
    stop.disabled = true;
  });
  stop.on("clicked", () => worker.terminate());
  win.on("del", () => worker.terminate());
}

if (isMainThread) void show();
else compute();
