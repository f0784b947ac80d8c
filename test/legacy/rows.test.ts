import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, press, screen, waitFor } from "node-efl/testing";
import { DELETED } from "../api/window";
import { isCollected, REFUSED, shown } from "./item-support";

const { Tree, Group } = Elm.GenlistItemType;
const words = new Elm.GenlistItemClass<string>({
  textGet: (word) => word,
  filterGet: (word, key) => word.includes(key as string),
});
const cells = new Elm.GengridItemClass<string>({ textGet: (word) => word });
const dataOf = (items: Elm.ObjectItem[]) => items.map(({ data }) => data);

function listOf(...names: string[]) {
  const list = shown(Elm.Genlist);
  return { list, items: names.map((name) => list.itemAppend(words, name)) };
}

describe("a genlist", () => {
  test("draws a row's text literally, and tells who was clicked", async () => {
    const list = shown(Elm.Genlist);
    const rows = new Elm.GenlistItemClass<{ name: string }>({ textGet: ({ name }) => name });
    const heard: unknown[] = [];
    const data = { name: "<b>Pear</b> &amp; co" };
    const item = list.itemAppend(rows, data, null, undefined, (one) => heard.push(one.data));
    list.on("selected", (one) => heard.push(one));
    expect(item.text).toBe(data.name);
    await click(await screen.findByText(data.name));
    expect(heard).toEqual([data, item]);
    expect([rows.has(item), words.has(item), item.itemClass === rows]).toEqual([true, false, true]);
  });

  test("draws a row in another style, with its class and text", async () => {
    const [item] = listOf("Pear").items;
    item.style = "double_label";
    await screen.findAllByText("Pear");
    expect([item.style, item.itemClass === words]).toEqual(["double_label", true]);
    item.style = null;
    expect(item.style).toBe("default");
  });

  test("asks only about the rows in view", async () => {
    const list = shown(Elm.Genlist, { homogeneous: true });
    const asked = new Set<number>();
    const rows = new Elm.GenlistItemClass<number>({ textGet: (n) => (asked.add(n), `Row ${n}`) });
    for (let n = 0; n < 5000; n++) list.itemAppend(rows, n);
    list.lastItem!.show();
    await screen.findByText("Row 4999", { timeout: 10_000 });
    expect(asked.size).toBeLessThan(300);
  });

  test("draws a row again with new data or another class", async () => {
    const [item] = listOf("old").items;
    await screen.findByText("old");
    item.data = "new";
    item.update();
    await screen.findByText("new");
    item.itemClass = new Elm.GenlistItemClass({ markupGet: (word) => `${word} &amp; loud` });
    await screen.findByText("new & loud");
    expect(() => (item.text = "x")).toThrow(REFUSED);
  });

  test("shows what contentGet makes, and deletes it with the row", async () => {
    const list = shown(Elm.Genlist);
    const rows = new Elm.GenlistItemClass<string>({
      contentGet: (text, part, parent) =>
        part === "elm.swallow.end" ? new Elm.Button(parent, { text }) : null,
    });
    const item = list.itemAppend(rows, "Remove");
    const button = await screen.findByClass(Elm.Button, { text: "Remove" });
    button.on("clicked", () => item.delete());
    await click(button);
    expect([item.deleted, list.itemsCount, screen.queryByText("Remove")]).toEqual([true, 0, null]);
  });

  test("fills and empties a branch on request", () => {
    const { list } = listOf();
    const branch = list.itemAppend(words, "branch", null, Tree);
    list.itemAppend(words, "after");
    list.on("expanded", (parent) => ["a", "b"].forEach((w) => list.itemAppend(words, w, parent)));
    list.on("contracted", (parent) => parent.subitemsClear());
    branch.expanded = true;
    expect(dataOf(list.items)).toEqual(["branch", "a", "b", "after"]);
    expect(branch.subitems[0].parentItem).toBe(branch);
    branch.expanded = false;
    expect(dataOf(list.items)).toEqual(["branch", "after"]);
  });

  test("inserts by place and by order", () => {
    const { list } = listOf();
    for (const word of ["0.3", "0.1", "0.2"]) {
      list.itemSortedInsert(words, word, null, 0, (a, b) => Number(a.data) - Number(b.data));
    }
    list.itemInsertAfter(words, "after", null, list.firstItem!);
    list.itemInsertBefore(words, "before", null, list.lastItem!);
    list.itemPrepend(words, "first");
    expect(dataOf(list.items)).toEqual(["first", "0.1", "after", "0.2", "before", "0.3"]);
  });

  test("filters its rows, also when one is deleted right after", async () => {
    const { list, items } = listOf("pear", "plum", "apple");
    await screen.findByText("plum");
    list.filter = "a";
    expect(dataOf(list.items)).toEqual(["pear", "apple"]);
    await waitFor(() => screen.queryByText("plum") === null);
    list.filter = null;
    items[2].delete();
    await screen.findByText("plum");
    expect(list.filteredItemsCount).toBe(2);
  });

  test("refuses a wrong class, a foreign item and a misplaced one", () => {
    const { list, items } = listOf("a");
    const [foreign] = listOf("b").items;
    expect(() => list.itemAppend(cells as never, "x")).toThrow(/an Elm.GenlistItemClass/);
    expect(() => list.itemAppend(words, "x", foreign)).toThrow(/another widget/);
    expect(() => list.itemInsertAfter(words, "x", items[0], items[0])).toThrow(/another parent/);
    expect(() => list.itemInsertAfter(words, "x", null, items[0], Group)).toThrow(
      /next to a group/,
    );
    expect(() => new Elm.GenlistItemClass({ textget() {} } as never)).toThrow(/textGet/);
    expect(list.itemsCount).toBe(1);
  });

  test("refuses a new row while it draws one", async () => {
    const { list } = listOf();
    const errors: unknown[] = [];
    const meddling = new Elm.GenlistItemClass({
      textGet() {
        try {
          list.itemAppend(words, "more");
        } catch (error) {
          errors.push(error);
        }
        return "drawn";
      },
    });
    list.itemAppend(meddling, null);
    await screen.findByText("drawn");
    expect([errors[0], list.itemsCount]).toEqual([REFUSED, 1]);
  });
});

describe("inside a listener", () => {
  test("a deleted row is gone at once from all that the list reports", async () => {
    const { list, items } = listOf("a", "b", "c");
    let seen: unknown;
    list.on("selected", (item) => {
      item.delete();
      const { itemsCount, selectedItem, firstItem } = list;
      seen = [
        itemsCount,
        selectedItem,
        firstItem,
        items[1].prev,
        items[2].index,
        list.getNthItem(1),
      ];
    });
    await click(await screen.findByText("a"));
    expect(seen).toEqual([2, null, items[1], null, 2, items[2]]);
    expect(() => items[0].data).toThrow(DELETED);
    expect([list.itemsCount, items[2].index]).toEqual([2, 2]);
  });

  test("clear() keeps the rows that are added after it", async () => {
    const { list } = listOf("a", "b");
    let seen: unknown;
    list.on("selected", () => {
      list.clear();
      list.itemAppend(words, "new");
      seen = dataOf(list.items);
    });
    await click(await screen.findByText("a"));
    await screen.findByText("new");
    expect([seen, dataOf(list.items)]).toEqual([["new"], ["new"]]);
  });
});

test.each(["delete", "clear", "widget"])(
  "data, class and callback outlive the wrapper, and end by %s",
  async (way) => {
    const { list } = listOf();
    const ended: string[] = [];
    const kept = ((): WeakRef<object>[] => {
      const [data, onSelect] = [{ name: "kept" }, () => {}];
      const rows = new Elm.GenlistItemClass<typeof data>({ del: ({ name }) => ended.push(name) });
      list.itemAppend(rows, data, null, 0, onSelect);
      return [data, onSelect, rows].map((one) => new WeakRef(one));
    })();
    expect(await isCollected(kept)).toEqual([false, false, false]);
    if (way === "delete") list.firstItem!.delete();
    else if (way === "clear") list.clear();
    else list.delete();
    expect([ended, await isCollected(kept)]).toEqual([["kept"], [true, true, true]]);
  },
);

test("a gengrid sorts its cells, and tells which was activated", async () => {
  const grid = shown(Elm.Gengrid, { itemSize: { w: 80, h: 80 } });
  for (const word of "cab")
    grid.itemSortedInsert(cells, word, (a, b) => a.data.localeCompare(b.data));
  const activated: unknown[] = [];
  grid.on("activated", ({ data }) => activated.push(data));
  await click(await screen.findByText("b"), { count: 2 });
  expect([dataOf(grid.items), activated]).toEqual([["a", "b", "c"], ["b"]]);
  expect(() => (grid.itemSize = { w: 0, h: 1 })).toThrow(RangeError);
});

test("a slideshow makes its slides from their data", async () => {
  const slideshow = shown(Elm.Slideshow);
  const [changed, ended]: unknown[][] = [[], []];
  const slides = new Elm.SlideshowItemClass<string>({
    get: (text, parent) => new Elm.Button(parent, { text }),
    del: (text) => ended.push(text),
  });
  slideshow.on("changed", (item) => changed.push(item?.data));
  for (const text of ["one", "two"]) slideshow.itemAdd(slides, text);
  slideshow.next();
  await screen.findByText("two");
  slideshow.clear();
  await drawn();
  expect([changed, ended]).toEqual([
    ["one", "two"],
    ["one", "two"],
  ]);
});

test("a combobox offers the rows that pass its filter", async () => {
  const box = new Efl.Ui.Box(new Efl.Ui.Win(app, { size: { w: 300, h: 300 } }));
  const combobox = new Elm.Combobox(box, { hintWeight: { x: 1, y: 0 } });
  Object.assign(box, { geometry: { x: 0, y: 0, w: 300, h: 40 } }).pack(combobox);
  for (const word of ["pear", "plum"]) combobox.list.itemAppend(words, word);
  combobox.on("item,pressed", ({ text }) => (combobox.text = text));
  combobox.filter = "u";
  expect(dataOf(combobox.list.items)).toEqual(["plum"]);
  combobox.hoverBegin();
  await click(await screen.findByText("plum"));
  expect(combobox.entry.text).toBe("plum");
});

test.each(["Genlist", "Gengrid"] as const)("End and Home move a %s's focus", async (name) => {
  const view = shown<Elm.Genlist | Elm.Gengrid>(Elm[name]);
  if (view instanceof Elm.Gengrid) view.itemSize = { w: 90, h: 90 };
  const rows = view instanceof Elm.Gengrid ? cells : words;
  for (let i = 0; i < 99; i++) view.itemAppend(rows as never, `Item ${i}`);
  view.firstItem!.show();
  await click(await screen.findByText("Item 0"));
  await press(view, "End");
  await waitFor(() => expect(view.focusedItem?.data).toBe("Item 98"));
  await press(view, "Home");
  await waitFor(() => expect(view.focusedItem?.data).toBe("Item 0"));
});
