import { once } from "node:events";
import fc from "fast-check";
import { app, ArrayModel, Efl } from "node-efl";
import { afterPendingWork } from "../support/loop";
import { eventually, until } from "../support/process";
import { forbidErrors, showTitles, titled } from "./support";

forbidErrors();

const withCode = (code: string) => expect.objectContaining({ code });
const titlesOf = (model) => Array.from(model, ({ title }) => title);

async function childTitles(model) {
  const children = await model.childrenSliceGet(0, model.childrenCount);
  return children.map((child) => child.getProperty("title"));
}

test("has a child for each item, whose properties are its fields", async () => {
  using model = new ArrayModel(app, { items: [{ title: "a", size: 2n ** 60n, done: true }] });
  const [child] = await model.childrenSliceGet(0, 1);
  expect([...child.properties]).toEqual(["title", "size", "done"]);
  expect(["size", "done"].map((name) => child.getProperty(name))).toEqual([2n ** 60n, true]);
  expect(await model.childrenIndexGet([0])).toHaveLength(1);
  await expect(model.childrenSliceGet(1, 1)).rejects.toEqual(withCode("EINVAL"));
});

test("splice does what an array's does, and the children follow", async () => {
  const number = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.constantFrom(-0.5, 1.5, NaN));
  const property = fc.asyncProperty(number, number, fc.nat(2), async (start, count, added) => {
    const array = titled("a", "b", "c", "d");
    const inserted = titled("x", "y").slice(0, added);
    using model = new ArrayModel(app, { items: array });
    await childTitles(model);
    expect(model.splice(start, count, ...inserted)).toEqual(
      array.splice(start, count, ...inserted),
    );
    await until(() => model.childrenCount === array.length);
    expect([model.items, await childTitles(model)]).toEqual([array, titlesOf(array)]);
  });
  await fc.assert(property, { seed: 6, numRuns: 40 });
});

test("announces only the fields that differ", async () => {
  const item = { title: "a", done: false };
  using model = new ArrayModel(app, { items: [item] });
  const [child] = await model.childrenSliceGet(0, 1);
  const changes: string[][] = [];
  child.on("properties,changed", ({ changedProperties }) => changes.push(changedProperties));
  model.update(0, { title: "a", done: true });
  model.items = [{ ...item }];
  model.at(0).title = "changed in place";
  model.update(0);
  expect(changes).toEqual([["done"], ["title"]]);
  expect(item.done).toBe(true);
});

test("a write through a child changes the item, and is an event", async () => {
  using model = new ArrayModel(app, { items: [{ title: "a" }, Object.freeze({ title: "b" })] });
  const edited = jest.fn();
  model.on("edited", edited);
  const [first, second] = await model.childrenSliceGet(0, 2);
  expect(await first.setProperty("title", "z")).toBe("z");
  await expect(first.setProperty("other", 1)).rejects.toEqual(withCode("ENOENT"));
  await expect(second.setProperty("title", "z")).rejects.toEqual(withCode("EPERM"));
  expect(edited.mock.calls.map(([payload]) => payload)).toEqual([
    { index: 0, item: { title: "z" }, property: "title" },
  ]);
  model.childDel(first);
  expect(titlesOf(model)).toEqual(["b"]);
});

test("a listener can change or delete the model that it hears", () => {
  const model = new ArrayModel(app);
  const added: number[] = [];
  model.on("child,added", ({ index }) => added.push(index) < 3 && model.push({}));
  model.push({});
  expect([added, model.childrenCount]).toEqual([[0, 1, 2], 3]);
  model.on("child,removed", () => model.delete());
  model.items = [];
  expect(() => model.length).toThrow(withCode("ERR_EFL_DELETED"));
  expect(() => model.items).toThrow(withCode("ERR_EFL_DELETED"));
});

test("a deleted model does not give the items that were read before", () => {
  const model = new ArrayModel(app, { items: titled("a") });
  expect(model.items).toHaveLength(1);
  model.delete();
  expect(() => model.items).toThrow(withCode("ERR_EFL_DELETED"));
});

test("bad input throws, and changes nothing", () => {
  using model = new ArrayModel(app, { items: titled("a") });
  expect(() => new ArrayModel(app, { items: "abc" })).toThrow(/items must be iterable/);
  expect(() => model.splice(0, 1, { title: "b" }, null)).toThrow(/item 1 must be an object/);
  expect(() => new ArrayModel(app, titled("a"))).toThrow(/must be \{ items \}/);
  expect(() => model.update(1, {})).toThrow(RangeError);
  expect(() => model.update(1, {})).toThrow(withCode("ERR_OUT_OF_RANGE"));
  expect(() => model.splice("0")).toThrow(withCode("ERR_INVALID_ARG_TYPE"));
  expect(() => model.items.push({})).toThrow(TypeError);
  expect(titlesOf(model)).toEqual(["a"]);
});

test("a widget with a single binding follows a child", async () => {
  using model = new ArrayModel(app, { items: [{ title: "a" }, { note: "has no title" }] });
  using win = new Efl.Ui.Win(app);
  const [child] = await model.childrenSliceGet(0, 1);
  const button = new Efl.Ui.Button(win, { model: child });
  button.propertyBind("text", "title");
  expect(button.text).toBe("a");
  model.update(0, { title: "b" });
  expect(button.text).toBe("b");
  model.splice(0, 1);
  expect(button.text).toBe("");
});

test("a number can be bound to a text part of the theme", async () => {
  using model = new ArrayModel(app, { items: [{ count: 42 }] });
  using win = new Efl.Ui.Win(app);
  const [child] = await model.childrenSliceGet(0, 1);
  const button = new Efl.Ui.Button(win, { model: child });
  button.propertyBind("efl.text", "count");
  expect(button.text).toBe("42");
  model.update(0, { count: 43 });
  expect(button.text).toBe("43");
});

describe.each([
  ["ListView", Efl.Ui.ListView, Efl.Ui.ListDefaultItem],
  ["GridView", Efl.Ui.GridView, Efl.Ui.GridDefaultItem],
])("a %s", (_, View, Item) => {
  test("follows inserts, removals and changes", async () => {
    using model = new ArrayModel(app, { items: titled("a", "b") });
    using shown = showTitles(model, { View, Item });
    await shown.expectTitles(["a", "b"]);
    model.splice(1, 0, { title: "<b>new & plain" });
    await shown.expectTitles(["a", "<b>new & plain", "b"]);
    model.splice(0, 2);
    await shown.expectTitles(["b"]);
    model.update(0, { title: "c" });
    await shown.expectTitles(["c"]);
    model.items = [];
    await shown.expectTitles([]);
    model.push(...titled("d", "e"));
    await shown.expectTitles(["d", "e"]);
  });
});

test.each(["name", "comment"])(
  "a view shows a field called %s, as every object has",
  async (field) => {
    using model = new ArrayModel(app, { items: [{ [field]: "a" }, {}] });
    using shown = showTitles(model, { field });
    await shown.expectTitles(["a", ""]);
    model.splice(0, 0, { [field]: "b" });
    await shown.expectTitles(["b", "a", ""]);
  },
);

test("a view follows changes that come while it is still fetching", async () => {
  const step = fc.record({
    start: fc.nat(5),
    count: fc.nat(3),
    added: fc.nat(2),
    wait: fc.boolean(),
  });
  using model = new ArrayModel(app, { items: titled("a", "b", "c") });
  using shown = showTitles(model);
  let next = 0;
  for (const burst of fc.sample(fc.array(step, { minLength: 4 }), { seed: 6, numRuns: 15 })) {
    for (const { start, count, added, wait } of burst) {
      model.splice(start, count, ...Array.from({ length: added }, () => ({ title: `n${next++}` })));
      if (wait) await new Promise(setImmediate);
    }
    await shown.expectTitles(titlesOf(model));
  }
});

test("a view that is longer than its window follows too, at either end", async () => {
  using model = new ArrayModel(app, {
    items: titled(...Array.from({ length: 150 }, (_, i) => `n${i}`)),
  });
  using shown = showTitles(model);
  await shown.expectTitles(["n0", "n1"], true);
  model.splice(0, 1, ...titled("first", "second"));
  await shown.expectTitles(["first", "second", "n1"], true);
  const rowHeight = shown.items()[0].size.h;
  model.splice(-5);
  model.push({ title: "last" });
  await eventually(() => expect(shown.view.contentSize.h).toBe(model.length * rowHeight));
  shown.view.contentPos = { x: 0, y: 1_000_000 };
  await shown.expectTitles(["n144", "last"], true);
});

test("a view can be deleted just after it has made its items", async () => {
  using model = new ArrayModel(app, { items: titled("a") });
  using shown = showTitles(model);
  await once(shown.view, "item,realized");
  shown.view.delete();
  await app.idle();
  expect(model.length).toBe(1);
});

test("a view outlives its model", async () => {
  const model = new ArrayModel(app, { items: titled("a") });
  using shown = showTitles(model);
  await shown.expectTitles(["a"]);
  model.delete();
  await afterPendingWork();
  using another = new ArrayModel(app, { items: titled("b") });
  shown.view.model = another;
  await shown.expectTitles(["b"]);
});
