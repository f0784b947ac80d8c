// Preloaded into a program on a real display. It evaluates each line of stdin and prints the
// result, and its globals tell a test when the program has answered an input.
const { createInterface } = require("node:readline");
const { setImmediate: turn } = require("node:timers/promises");
const koffi = require("koffi");
const { app, Efl } = require("node-efl");

// An input passes from X to the canvas, the theme and the widget, which may then lay itself out.
const SETTLING_FRAMES = 3;
// More than an animation ever skips, and fewer than lie between two blinks of a caret.
const RESTING_FRAMES = 5;

const ecoreXSync = koffi.load("libecore_x.so.1").func("void ecore_x_sync()");

const childrenOf = (object) => [...object.childrenIteratorNew()];

// A window's parent is its canvas, which is a child of the app.
const openWindow = () =>
  childrenOf(app)
    .flatMap(childrenOf)
    .find((child) => child instanceof Efl.Ui.Win);

/** A round trip to the X server. EFL is connected to it only while a window is open. */
const syncWithX = () => process.env.DISPLAY && openWindow() && ecoreXSync();

/** Resolves after the window's next frame, or after a turn of the loop if there is no window. */
async function frame() {
  const window = openWindow();
  const done = new AbortController();
  if (window) {
    await new Promise((resolve) => {
      for (const name of ["animator,tick", "invalidate"]) {
        window.on(name, () => resolve(), { signal: done.signal });
      }
    });
  }
  done.abort();
  await turn();
}

/** Resolves once the program has handled all that the X server has for it, and has drawn. */
async function settled() {
  syncWithX();
  for (let count = 0; count < SETTLING_FRAMES; count++) await frame();
  syncWithX();
}

/** Like `settled`, and also waits until animations have ended. */
async function atRest() {
  await settled();
  const done = new AbortController();
  let idleFrames = 0;
  openWindow()?.on("render,post", () => (idleFrames = 0), { signal: done.signal });
  while (idleFrames++ < RESTING_FRAMES) await frame();
  done.abort();
}

let clicksArrived;

/** The window manager holds clicks back for a while, so a round trip to X does not bring them. */
function expectClicks(count) {
  const window = openWindow();
  const done = new AbortController();
  clicksArrived = new Promise((resolve) => {
    window.on("pointer,up", () => --count === 0 && resolve(), { signal: done.signal });
    window.on("invalidate", () => resolve(), { signal: done.signal });
  }).then(() => done.abort());
}

/** What a screen reader would get, which tells where menu items are. */
function accessible() {
  const { accessibleTreeOf } = require("../../dist/bindings/widgets/accessibility/tree");
  const { flattened } = require("../../dist/bindings/efl/accessibility/accessible");
  return flattened([accessibleTreeOf(openWindow())]);
}

Object.assign(globalThis, {
  accessible,
  require,
  atRest,
  expectClicks,
  settled: async () => (await clicksArrived, settled()),
});

createInterface({ input: process.stdin }).on("line", async (line) => {
  try {
    console.log(JSON.stringify({ value: await (0, eval)(JSON.parse(line)) }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.stack }));
  }
});
// The program still ends with its last window.
process.stdin.unref();
