// Plays seeded random operations on real objects and on a model of what should be alive.
// Usage: node --expose-gc random-sequences.js <seed> <steps>
/* global gc */
const assert = require("node:assert/strict");
const { setImmediate: turn } = require("node:timers/promises");
const { app, Efl } = require("node-efl");

let [seed, steps] = process.argv.slice(2).map(Number);
const random = (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
const pick = (list) => list[random(list.length)];

/** What the model knows of one object. `held` is the program's only reference to the wrapper. */
const nodes = new Set();
const counts = {};
let lastId = 0;
let nesting = 0;

const some = (fits = () => true) => pick([...nodes].filter((node) => node.held && fits(node)));
const isWithin = (node, top) => node !== null && (node === top || isWithin(node.parent, top));
const rootOf = (node) => (node.parent ? rootOf(node.parent) : node);
const isWidget = ({ kind }) => kind !== "plain";
const holds = (outer, node) =>
  !!node && (node === outer || holds(outer, node.box) || holds(outer, node.parent));

function end(top) {
  for (const node of [...nodes].filter((other) => isWithin(other, top))) {
    nodes.delete(node);
    node.ended = true;
    if (node.box) node.box.packed.splice(node.box.packed.indexOf(node), 1);
    node.box = null;
    // EFL deletes what a box shows along with it, whoever its parent is.
    for (const child of [...node.packed]) if (!child.ended) end(child);
    if (node.held) ended.push(node.held);
  }
}
let ended = [];

function add(kind, parent, object) {
  const node = { id: ++lastId, kind, parent, held: object, packed: [], box: null, listeners: 0 };
  node.weak = new WeakRef(Object.assign(object, { id: node.id }));
  nodes.add(node);
}

// The listener holds its own object, which must not keep that alive.
function listenerFor(node, object) {
  return () => {
    assert.equal(object.id, node.id);
    node.heard++;
    if (nesting < 3) for (let left = random(3); left > 0; left--) play(pick(immediate));
  };
}

const operations = {
  createWindow() {
    if ([...nodes].filter(({ kind }) => kind === "window").length >= 2) return false;
    add("window", null, new Efl.Ui.Win(app, { size: { w: 60, h: 60 } }));
  },
  createWidget() {
    const parent = some(({ kind }) => kind === "window" || kind === "box");
    if (!parent) return false;
    const kind = pick(["box", "box", "button", "rectangle"]);
    const type = { box: Efl.Ui.Box, button: Efl.Ui.Button, rectangle: Efl.Canvas.Rectangle }[kind];
    add(kind, parent, new type(parent.held));
  },
  createPlain() {
    const parent = (random(2) && some()) || null;
    add("plain", parent, new Efl.Observable(parent?.held ?? null));
  },
  reparent() {
    const node = some(({ kind }) => kind !== "window");
    const parent =
      node && some(({ kind }) => !isWidget(node) || kind === "window" || kind === "box");
    if (!parent || (holds(node, parent) && !isWithin(parent, node))) return false;
    const leavesWindow = isWidget(node) && rootOf(parent) !== rootOf(node);
    if (leavesWindow || isWithin(parent, node))
      return assert.throws(() => (node.held.parent = parent.held));
    node.held.parent = parent.held;
    node.parent = parent;
  },
  pack() {
    const box = some(({ kind }) => kind === "box");
    const node = box && some((other) => isWidget(other) && other.kind !== "window" && !other.box);
    if (!node || holds(node, box)) return false;
    if (rootOf(node) !== rootOf(box)) return assert.throws(() => box.held.pack(node.held));
    box.held.pack(node.held);
    box.packed.push(node);
    node.box = box;
  },
  unpack() {
    const node = some(({ box }) => box?.held);
    if (!node) return false;
    node.box.held.unpack(node.held);
    node.box.packed.splice(node.box.packed.indexOf(node), 1);
    node.box = null;
  },
  clear() {
    const box = some(({ packed }) => packed.length > 0);
    if (!box) return false;
    const object = box.held;
    for (const child of [...box.packed]) end(child);
    delete object.children;
  },
  listen() {
    const node = some(({ kind, listeners }) => kind === "button" && listeners < 3);
    if (!node) return false;
    node.held.on("clicked", listenerFor(node, node.held));
    node.listeners++;
  },
  listenToEnd() {
    const node = some();
    if (!node) return false;
    const object = node.held;
    object.once("invalidate", () => assert.equal(object.id, node.id));
  },
  emit() {
    const node = some(({ listeners, emitting }) => listeners > 0 && !emitting);
    if (!node) return false;
    const expected = node.listeners;
    Object.assign(node, { heard: 0, emitting: true });
    nesting++;
    node.held.emit("clicked", { button: 1, repeated: 0 });
    nesting--;
    node.emitting = false;
    assert.equal(node.heard, expected);
  },
  delete() {
    const node = some(({ kind }) => kind !== "window" || random(4) === 0);
    if (!node) return false;
    const object = node.held;
    end(node);
    object.delete();
  },
  forget() {
    const node = some(({ kind, emitting }) => kind !== "window" && !emitting);
    if (!node) return false;
    node.held = null;
  },
  find() {
    const node = pick([...nodes].filter(({ held, parent }) => !held && parent?.held));
    if (!node || !isSafe(node)) return false;
    node.held = [...node.parent.held.childrenIteratorNew()].find(({ id }) => id === node.id);
    assert.ok(node.held, `object ${node.id} lost its field, or its parent`);
  },
  collectNow: () => void (random(8) === 0 && gc()),
};

// What hangs from a forgotten parentless object may end at any turn.
const isSafe = (node) => rootOf(node).held !== null;

async function collect() {
  const doomed = [...nodes].filter((node) => !node.parent && !node.held);
  doomed.forEach(end);
  for (let round = 0; round < 2; round++) {
    await turn();
    gc();
  }
  await turn();
  await turn();
  for (const { weak, id } of doomed) assert.equal(weak.deref(), undefined, `object ${id} leaks`);
}

function verify() {
  for (const object of ended) {
    assert.equal(object.deleted, true, `object ${object.id} should have ended`);
    assert.throws(() => object.name, { code: "ERR_EFL_DELETED" });
  }
  ended = [];
  for (const { id, held, kind, parent, packed } of nodes) {
    if (!held) continue;
    assert.equal(held.deleted, false, `object ${id} should be alive`);
    if (kind !== "window") assert.equal(held.parent?.id, parent?.id);
    if (kind !== "box") continue;
    const ids = (list) => list.map((child) => child.id);
    assert.deepEqual(ids(held.children), ids(packed));
  }
}

const often = ["createWidget", "createWidget", "createWidget", "pack", "listen", "emit", "emit"];
const immediate = [...Object.keys(operations), ...often];

function play(name) {
  if (operations[name]() === false) return;
  const key = nesting > 0 ? `${name} in a listener` : name;
  counts[key] = (counts[key] ?? 0) + 1;
  verify();
}

async function main() {
  for (let step = 1; step <= steps; step++) {
    play(pick(immediate));
    if (random(60) > 0) continue;
    await collect();
    await pick([() => app.job(), () => app.timeout(0.02)])();
    verify();
  }
  app.quit();
  console.log(JSON.stringify(counts));
}

void main();
