// Repeats a call, and sees whether the C heap grows with it or a callback outlives its owner.
/* global gc */
const { setImmediate: turn, setTimeout: sleep } = require("node:timers/promises");
const { heapOfC } = require("../support/heap");

const CALLS = 40;
// The smallest block that malloc gives. A leaked text is several times as long.
const MOST_BYTES = CALLS * 24;
// Caches fill and V8 compiles in the first rounds, while a leak shows in every one.
const ROUNDS = 9;
// Evas keeps what deleted objects leave until it has drawn nothing for half a second.
const QUICK_ROUNDS = 5;
const IDLE_MILLISECONDS = 600;

let serial = 0;

async function rest(scene, collects) {
  scene.clear();
  // Evas frees a deleted object only after a few more frames.
  for (let frame = 0; frame < 3; frame++) await scene.settle({ redraws: true });
  if (!collects) return;
  gc();
  await turn();
  await turn();
}

async function round(trial, collects) {
  const { scene } = trial;
  const text = scene.text;
  scene.provide(trial);
  for (let call = 0; call < CALLS; call++) {
    // EFL shares equal texts, so that only new ones show a leak.
    scene.text = `${text}${serial++}`.padEnd(120, "x");
    try {
      scene.provide(trial);
      const result = trial.prepare(scene)();
      if (result instanceof Promise) result.catch(() => {});
    } catch {
      // A call may be refused the second time, which must not leak either.
    }
  }
  scene.text = text;
  await rest(scene, collects);
}

/** Says what is wrong, or gives null. */
async function leakOf(trial, onRound) {
  const { scene } = trial;
  scene.callbacks = [];
  let least = Infinity;
  for (let done = 0; done < ROUNDS && least >= MOST_BYTES; done++) {
    onRound(done + 1);
    const before = heapOfC();
    await round(trial, done > 1);
    if (done >= QUICK_ROUNDS) await sleep(IDLE_MILLISECONDS);
    least = Math.min(least, heapOfC() - before);
  }
  const { callbacks } = scene;
  scene.callbacks = null;
  if (least >= MOST_BYTES) return `leaks ${Math.round(least / CALLS)} bytes with each call`;
  if (callbacks.length === 0) return null;
  await rest(scene, true);
  gc();
  // A static member keeps the last one that it was given.
  const alive = callbacks.filter((callback) => callback.deref()).length;
  return alive > callbacks.length / CALLS ? `keeps ${alive} callbacks beyond their owner` : null;
}

module.exports = { leakOf };
