import { Efl, Eina } from "node-efl";
import { drawn } from "node-efl/testing";
import { Random } from "../fuzz/random";
import { useWindow } from "./window";

const win = useWindow();

test.each([
  ["List", "ListDefaultItem"],
  ["Grid", "GridDefaultItem"],
])("a scrolled %s shows its items in order after any insertion or removal", async (name, item) => {
  const random = new Random(1);
  const collection = (win().content = new Efl.Ui[name](win()));
  const make = () => new Efl.Ui[item](collection, { text: "x" });
  for (let count = 0; count < 60; count++) collection.pack(make());
  await drawn();
  collection.itemScroll(collection.children[20], false);
  for (let step = 0; step < 30; step++) {
    const index = random.pick([1, 5, 17, 18, 19, 20, 21]);
    if (random.chance(0.5)) collection.packAt(make(), index);
    else collection.children[index].delete();
    await drawn();
    const { y: top, h: height } = collection.viewportGeometry;
    const isInView = ({ y, h }) => y + h > top && y < top + height;
    const shown = collection.children.filter((child) => child.visible && isInView(child.geometry));
    const inOrder = shown.toSorted(({ position: a }, { position: b }) => a.y - b.y || a.x - b.x);
    const indices = inOrder.map((child) => collection.packIndexGet(child));
    expect(indices).toEqual(indices.map((_, place) => indices[0] + place));
    expect(new Set(shown.map(({ position: { x, y } }) => `${x} ${y}`)).size).toBe(shown.length);
    expect(shown.length).toBeGreaterThan(1);
  }
});

test("a short list that loses shown items touches no other object", async () => {
  const list = (win().content = new Efl.Ui.List(win()));
  for (let count = 0; count < 5; count++) list.pack(new Efl.Ui.ListDefaultItem(list));
  await drawn();
  const logged: string[] = [];
  const record = ({ message }) => logged.push(message);
  Eina.log.on("message", record);
  for (const item of list.children.slice(0, 3)) item.delete();
  await drawn();
  Eina.log.off("message", record);
  expect([logged, list.children.map(({ visible }) => visible)]).toEqual([[], [true, true]]);
});
