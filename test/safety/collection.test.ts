import { printing, runScript } from "../support/process";

/** Runs the body of an async function, which must print nothing and fail no assertion. */
async function check(body: string) {
  const outcome = await runScript(`
    const { app, Efl } = require("node-efl");
    const assert = require("node:assert/strict");
    const { setImmediate: turn } = require("node:timers/promises");
    const idle = () => app.idle().then(turn);
    const collect = async () => { for (let i = 0; i < 4; i++) { await turn(); gc(); } await idle(); };
    const win = new Efl.Ui.Win(app, { size: { w: 200, h: 200 } });
    const box = (win.content = new Efl.Ui.Box(win));
    const click = (button) => button.emit("clicked", { button: 1, repeated: 0 });
    (async () => { ${body} })().then(() => { console.log("done"); win.delete(); });`);
  expect(outcome).toEqual(printing("done\n"));
}

test("a child that only its parent holds keeps its listeners and fields", () =>
  check(`
    let clicks = 0;
    (() => {
      const button = new Efl.Ui.Button(box);
      button.note = "mine";
      button.on("clicked", () => clicks++);
      box.pack(button);
    })();
    await collect();
    click(box.children[0]);
    assert.deepEqual([clicks, box.children[0].note], [1, "mine"]);`));

test("so does one that got its parent later", () =>
  check(`
    const parent = new Efl.Observable(app);
    (() => Object.assign(new Efl.Observable(null), { note: "mine", parent }))();
    await collect();
    assert.equal([...parent.childrenIteratorNew()][0].note, "mine");`));

test("a parentless object whose listener captures it is freed, with its children", () =>
  check(`
    let child;
    const ref = (() => {
      const object = new Efl.Observable(null);
      object.on("invalidate", () => object.name);
      child = new Efl.Observable(object);
      return new WeakRef(object);
    })();
    await collect();
    assert.deepEqual([ref.deref(), child.deleted], [undefined, true]);`));

test("a deleted widget's wrapper and listeners are freed", () =>
  check(`
    const signal = new AbortController().signal;
    const ref = (() => {
      const button = new Efl.Ui.Button(box);
      button.on("clicked", () => button.text, { signal });
      box.pack(button);
      return new WeakRef(button);
    })();
    delete box.children;
    await collect();
    assert.equal(ref.deref(), undefined);
    assert.equal(require("node:events").getEventListeners(signal, "abort").length, 0);`));

test("a box is cleared and refilled 1,000 times, also from a listener of one of its children", () =>
  check(`
    let refills = 0;
    function refill() {
      delete box.children;
      const rectangle = new Efl.Canvas.Rectangle(box);
      const button = new Efl.Ui.Button(box, { text: String(++refills) });
      button.on("clicked", refill);
      box.children = [rectangle, button];
    }
    refill();
    while (refills < 1000) {
      const before = box.children;
      if (refills % 2) click(before[1]);
      else refill();
      assert.deepEqual(before.map((child) => child.deleted), [true, true]);
      if (refills % 50 === 0) await collect();
    }
    assert.deepEqual([box.contentCount(), box.children[1].text], [2, "1000"]);`));

test("frozen wrappers work, and end", () =>
  check(`
    const button = Object.freeze(new Efl.Ui.Button(box));
    const rectangle = Object.freeze(new Efl.Canvas.Rectangle(box));
    let clicks = 0;
    button.on("clicked", () => clicks++).text = "Frozen";
    rectangle.size = { w: 3, h: 4 };
    click(button);
    assert.deepEqual([clicks, button.text, rectangle.size], [1, "Frozen", { w: 3, h: 4 }]);
    box.delete();
    assert.deepEqual([button.deleted, rectangle.deleted], [true, true]);`));

test("objects that are deleted with the stack nearly used up all come to read as deleted", () =>
  check(`
    const made = Array.from({ length: 400 }, () => new Efl.Canvas.Rectangle(box));
    const left = [...made];
    let overflows = 0;
    const dive = () => {
      try { dive(); } catch {}
      try { left.pop()?.delete(); } catch (error) { overflows += error instanceof RangeError; }
    };
    dive();
    assert.ok(overflows > 0);
    await idle();
    // Each is gone, or else whole.
    for (const object of made) if (!object.deleted) assert.equal(object.parent, box);
    box.delete();
    assert.deepEqual(made.filter((object) => !object.deleted), []);`));

test("a listener that uses up the stack gets a RangeError, and no object is lost track of", () =>
  check(`
    const errors = [];
    process.on("uncaughtException", (error) => errors.push(error));
    const button = new Efl.Ui.Button(box);
    const made = [];
    button.on("clicked", () => click(button));
    click(button);
    const dive = () => {
      try { dive(); } catch {}
      if (made.length > 300) return;
      const object = new Efl.Canvas.Rectangle(box);
      made.push(object);
      object.on("size,changed", () => object.delete()).size = { w: 1, h: 1 };
    };
    dive();
    await idle();
    assert.ok(errors.length > 0 && errors.every((error) => error instanceof RangeError), errors);
    box.delete();
    await idle();
    assert.deepEqual(made.filter((object) => !object.deleted), []);
    assert.equal(new Efl.Ui.Button(win, { text: "Fine" }).text, "Fine");`));
