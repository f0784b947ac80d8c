import { app, Efl, Eina } from "node-efl";

type Input = Parameters<Efl.Model["setProperty"]>[1];

test.each<[string, Input]>([
  ["a boolean", true],
  ["an integer", -(2 ** 31)],
  ["a fraction", 0.1],
  ["a 64-bit integer", -(2n ** 62n) - 1n],
  ["an unsigned one", 2n ** 64n - 1n],
  ["a string", "größe 😀"],
  ["an empty string", ""],
  ["a date", new Date("2024-02-29T12:34:56.789Z")],
  ["bytes", Uint8Array.of(0, 1, 255)],
  ["a rectangle", { x: 1, y: 2, w: 3, h: 4 }],
  ["an array", ["a", "b"]],
  ["a mixed and nested array", [1, "two", null, [3.5, false, { x: 1, y: 2, w: 3, h: 4 }]]],
  ["a map", new Map([["one", 1]])],
  ["nothing", null],
])("a GenericModel holds %s", async (_, value) => {
  using model = new Efl.GenericModel(app);
  expect(await model.setProperty("value", value)).toEqual(value);
  expect(model.getProperty("value")).toEqual(value);
  expect([...model.properties]).toEqual(["value"]);
});

test("a GenericModel holds objects, and numbers of a chosen type", async () => {
  using model = new Efl.GenericModel(app);
  using other = new Efl.GenericModel(app);
  await model.setProperty("friend", other);
  await model.setProperty("rough", Eina.Value.float(0.1));
  expect(model.getProperty("friend")).toBe(other);
  expect(model.getProperty("rough")).toBe(Math.fround(0.1));
});

test("a GenericModel tells of changes, and has children that are models", async () => {
  using model = new Efl.GenericModel(app);
  const changed: string[] = [];
  const child = model.childAdd();
  child.on("properties,changed", ({ changedProperties }) => changed.push(...changedProperties));
  await child.setProperty("name", "first");
  const children = await model.childrenSliceGet(0, model.childrenCount);
  expect(children.map((each) => each.getProperty("name"))).toEqual(["first"]);
  expect(changed).toEqual(["name"]);
});
