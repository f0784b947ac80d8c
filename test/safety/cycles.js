// Repeats one kind of work, and prints by how many bytes the C and JavaScript heaps grew.
// Usage: node --expose-gc cycles.js <count> <kind>...
/* global gc */
const { once } = require("node:events");
const { setImmediate: turn } = require("node:timers/promises");
const { app, ArrayModel, Efl, Eina } = require("node-efl");
const { heapOfC } = require("../support/heap");

const BATCH = 500;

const win = new Efl.Ui.Win(app, { size: { w: 50, h: 50 } });
const box = new Efl.Ui.Box(win);
const button = new Efl.Ui.Button(win);
const rectangle = new Efl.Canvas.Rectangle(win);
const model = new Efl.GenericModel(app);
const rows = new Efl.GenericModel(app);
const selection = new Efl.Ui.SelectModel(app, { model: rows });
const key = new Efl.Input.Key(win.parent, { keySym: "a", keyName: "a", pressed: true });
box.children = [1, 2, 3].map(() => new Efl.Canvas.Rectangle(box));
for (let row = 0; row < 2 * BATCH; row++) rows.childAdd();

model.setProperty("text", "Some text");

let shownModel;
let replacing;

function showModel() {
  const items = new ArrayModel(app);
  const view = new Efl.Ui.ListView(win, { size: { w: 50, h: 50 } });
  const factory = new Efl.Ui.WidgetFactory(view, { itemClass: Efl.Ui.ListDefaultItem });
  factory.part("text").propertyBind("text", "title");
  Object.assign(view, { factory, model: items });
  return items;
}

async function replaceItems(at) {
  shownModel ??= showModel();
  shownModel.items = Array.from({ length: 1 + (at % 2) * 3 }, () => ({ title: `item ${at}` }));
  await app.idle();
  await app.idle();
  if (at % 100 === 0) gc();
}

const kinds = {
  objects(at) {
    new Efl.Canvas.Rectangle(win, { name: `object ${at}` }).delete();
  },
  "parentless objects"() {
    const object = new Efl.Observable(null);
    object.on("invalidate", () => object);
  },
  "objects that a listener deletes"() {
    const object = new Efl.Canvas.Rectangle(win);
    object.on("size,changed", () => object.delete()).size = { w: 1, h: 1 };
  },
  listeners(at) {
    const listener = () => {};
    rectangle.on("size,changed", listener).once("size,changed", listener, { priority: 1 });
    rectangle.size = { w: at % 9, h: 1 };
    rectangle.off("size,changed", listener);
  },
  futures(at) {
    if (at % 2) return app.job();
    const controller = new AbortController();
    const waiting = app.timeout(10, { signal: controller.signal }).catch(() => {});
    controller.abort("enough");
    return waiting;
  },
  iterators() {
    for (const child of box) if (child) break;
  },
  strings(at) {
    rectangle.comment = `comment ${at}`;
    if (Efl.TextMarkupUtil.textToMarkup(`<${rectangle.comment}`).length === 0) throw new Error();
  },
  values(at) {
    model.getProperty("text");
    // Not setProperty with a string: Efl.Generic_Model itself leaks the one that it replaces.
    if (at % 2) return model.futureResolved(`text ${at}`);
    return model.setProperty("number", Eina.Value.double(at));
  },
  parts(at) {
    button.part("background").color = { r: 0, g: 0, b: 0, a: at % 256 };
  },
  "input events"() {
    let heard;
    rectangle.once("key,down", (event) => (heard = event.keyName));
    rectangle.keyFocus = true;
    // The canvas hands on a copy of its own.
    win.parent.emit("key,down", key);
    if (heard !== "a") throw new Error("The key did not arrive");
  },
  "model children"() {
    model.childDel(model.childAdd());
  },
  "volatile model children"(at) {
    // Those of the last batch end with their wrappers, so that the next one has to make them anew.
    if (at % BATCH === 0) gc();
    return selection.childrenSliceGet(at % (2 * BATCH), 1).then(() => {});
  },
  lists() {
    new Efl.Ui.List(win).delete();
  },
  "a view's items": (at) => (replacing = Promise.resolve(replacing).then(() => replaceItems(at))),
  // To show that the measurement works.
  leak() {
    new Efl.Observable(app);
  },
};

async function heaps() {
  // Evas frees a deleted object only after a few more frames, and its caches when it is idle.
  for (let round = 0; round < 8; round++) {
    if (round === 4) await app.timeout(0.7);
    button.geometry = { x: round, y: 0, w: 20, h: 20 };
    await once(win, "render,post");
    gc();
    await turn();
  }
  return { c: heapOfC(), js: process.memoryUsage().heapUsed };
}

async function repeat(work, count) {
  for (let done = 0; done < count; done += BATCH) {
    await Promise.all(Array.from({ length: BATCH }, (_, at) => work(done + at)));
    // Tables keep the size of their fullest moment, so garbage must not pile up.
    if (done % (BATCH * 10) === 0) gc();
    await turn();
  }
}

async function main() {
  const [count, ...names] = process.argv.slice(2);
  const growth = {};
  for (const name of names) {
    await repeat(kinds[name], count / 5);
    const before = await heaps();
    await repeat(kinds[name], Number(count));
    const after = await heaps();
    growth[name] = { c: after.c - before.c, js: after.js - before.js };
  }
  console.log(JSON.stringify(growth));
  app.quit();
}

void main();
