import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import { app, Efl } from "node-efl";
import { runScript } from "../support/process";
import { DELETED, useWindow } from "./window";

const win = useWindow();

test("an object has one wrapper, of its most derived class", () => {
  const box = new Efl.Ui.Box(win());
  win().content = box;
  expect([...win().childrenIteratorNew()]).toContain(box);
  expect(box.providerFind(Efl.Ui.Win)).toBe(win());
  expect(box.providerFind(Efl.Loop)).toBe(app);
  expect(app).toBeInstanceOf(Efl.App);
});

test("instanceof works for classes, interfaces and mixins", () => {
  const button = new Efl.Ui.Button(win());
  const kinds = [Efl.Ui.Widget, Efl.Text, Efl.Input.Clickable, Efl.Pack, Efl.Ui.Box];
  expect(kinds.map((kind) => button instanceof kind)).toEqual([true, true, true, false, false]);
  expect({} instanceof Efl.Text).toBe(false);
});

test("a window's parent is its canvas, whose class has no .eo file", () => {
  expect(win().parent).toBeInstanceOf(Efl.Canvas.Scene);
});

test("delete() ends an object and its children, and any later use throws", () => {
  const box = new Efl.Ui.Box(win());
  const child = new Efl.Ui.Button(box);
  box.delete();
  box.delete();
  expect([box.deleted, child.deleted]).toEqual([true, true]);
  expect(() => child.text).toThrow(DELETED);
  expect(() => child.on("clicked", () => {})).toThrow(DELETED);
  expect(() => delete box.children).toThrow(DELETED);
  expect(() => (win().content = child)).toThrow(DELETED);
  expect(() => new Efl.Ui.Button(box)).toThrow(DELETED);
  expect(child.off("clicked", () => {})).toBe(child);
  expect(inspect(child)).toBe("Efl.Ui.Button <deleted>");
});

test("using ends an object with its block", () => {
  let kept;
  {
    using buffer = new Efl.Io.Buffer(null);
    kept = buffer;
    expect(kept.deleted).toBe(false);
  }
  expect(kept.deleted).toBe(true);
});

test("an unreachable object without a parent is released, and its children with it", async () => {
  const child = new Efl.Io.Buffer(new Efl.Io.Buffer(null));
  for (let turns = 0; turns < 50 && !child.deleted; turns++) {
    await nextTurn();
    gc();
  }
  expect(child.deleted).toBe(true);
});

test("import and require give the same objects", async () => {
  const { stdout, stderr } = await runScript(`
    import { createRequire } from "node:module";
    import { app, Efl } from "node-efl";
    const required = createRequire(process.cwd() + "/")("node-efl");
    console.log(required.app === app, required.Efl.Ui.Box === Efl.Ui.Box);`);
  expect([stdout, stderr]).toEqual(["true true\n", ""]);
});
