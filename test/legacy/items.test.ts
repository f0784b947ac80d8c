import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, press, screen, type, waitFor } from "node-efl/testing";
import { DELETED } from "../api/window";
import { isCollected, newWindow, REFUSED, shown } from "./item-support";

type Add = (label: string, onSelect?: (item: Elm.ObjectItem) => void) => Elm.ObjectItem;
type Opened = { add: Add; open?(): void };

const textsOf = (items: Elm.ObjectItem[]) => items.map(({ text }) => text);

/** Each widget whose items have a label and a callback. */
const WIDGETS: Record<string, () => Opened> = {
  List() {
    const list = shown(Elm.List);
    return { add: (label, onSelect) => list.itemAppend(label, null, null, onSelect) };
  },
  Toolbar() {
    const toolbar = shown(Elm.Toolbar, { shrinkMode: Elm.ToolbarShrinkMode.None });
    return { add: (label, onSelect) => toolbar.itemAppend(null, label, onSelect) };
  },
  Menu() {
    const menu = new Elm.Menu(newWindow());
    return {
      add: (label, onSelect) => menu.itemAdd(null, null, label, onSelect),
      open: () => menu.open(),
    };
  },
  Ctxpopup() {
    const popup = new Elm.Ctxpopup(newWindow(), { position: { x: 160, y: 20 } });
    return {
      add: (label, onSelect) => popup.itemAppend(label, null, onSelect),
      open: () => (popup.visible = true),
    };
  },
  Hoversel() {
    const hoversel = new Elm.Hoversel(newWindow(), { geometry: { x: 0, y: 0, w: 200, h: 30 } });
    return {
      add: (label, onSelect) => hoversel.itemAdd(label, null, Elm.IconType.None, onSelect),
      open: () => hoversel.hoverBegin(),
    };
  },
  Popup() {
    const popup = new Elm.Popup(newWindow());
    return { add: (label, onSelect) => popup.itemAppend(label, null, onSelect) };
  },
  Index() {
    const index = shown(Elm.Index, { autohideDisabled: true, indicatorDisabled: true });
    return { add: (label, onSelect) => index.itemAppend(label, onSelect) };
  },
  Multibuttonentry() {
    const entry = shown(Elm.Multibuttonentry);
    return { add: (label, onSelect) => entry.itemAppend(label, onSelect)! };
  },
};

describe.each(Object.keys(WIDGETS))("an item of a %s", (name) => {
  test("shows its label literally, and may delete itself when it is clicked", async () => {
    const { add, open } = WIDGETS[name]();
    const label = "<b>&lt;";
    const heard: unknown[] = [];
    const item = add(label, (one) => (heard.push(one, one.data), one.delete()));
    const other = add("other");
    item.data = 7;
    expect(item.text).toBe(label);
    open?.();
    await screen.findByText(label);
    // Popups slide in, and take no click until they rest.
    await waitFor(async () => {
      const target = screen.getByText(label);
      // An index takes clicks only along the window's edge.
      await click(
        target,
        name === "Index" ? { position: { x: 315 - target.position.x, y: 8 } } : {},
      );
      return heard.length > 0;
    });
    expect(heard).toEqual([item, 7]);
    expect(() => item.text).toThrow(DELETED);
    await waitFor(() => screen.queryByText(label) === null);
    expect(other.text).toBe("other");
  });

  test("keeps its data and its callback for exactly as long as it lives", async () => {
    const { add } = WIDGETS[name]();
    const [item, ...kept] = ((): WeakRef<object>[] => {
      const [data, onSelect] = [{}, () => {}];
      const made = Object.assign(add("a", onSelect), { data });
      return [made, data, onSelect].map((one) => new WeakRef(one));
    })();
    expect(await isCollected(kept)).toEqual([false, false]);
    (item.deref() as Elm.ObjectItem).delete();
    expect(await isCollected(kept)).toEqual([true, true]);
  });
});

describe("a list's item", () => {
  test("has a content, parts and a tooltip", () => {
    const list = shown(Elm.List);
    const [start, end] = [new Elm.Button(list), new Elm.Button(list)];
    const item = list.itemAppend("a", start, end);
    expect([item.content, item.part("end").content, item.tooltipText]).toEqual([start, end, null]);
    delete item.content;
    item.part("end").content = start;
    expect([start.deleted, end.deleted, item.content]).toEqual([false, true, null]);
    item.tooltipText = "<tip>";
    item.text = "two\nlines";
    expect([item.tooltipText, item.markup]).toEqual(["<tip>", "two<br/>lines"]);
  });

  test("outlives its icon, and takes one later beside rows that have one", async () => {
    const list = shown(Elm.List);
    const icon = new Elm.Button(list);
    const [first, second] = [list.itemAppend("a", icon), list.itemAppend("b")];
    await screen.findByText("b");
    icon.delete();
    second.content = new Elm.Button(list, { text: "late" });
    await screen.findByText("late");
    expect([list.items, first.content]).toEqual([[first, second], null]);
  });

  test("cannot hold its own list, or be placed by another list's item", () => {
    const list = shown(Elm.List);
    const foreign = shown(Elm.List).itemAppend("b");
    expect(() => list.itemAppend("a", list)).toThrow(/inside itself/);
    expect(() => list.itemInsertAfter(foreign, "a")).toThrow(/another widget/);
    expect(() => (list.itemAppend("a").content = list)).toThrow(/inside itself/);
  });

  test("is sorted in by the program's comparison", () => {
    const list = shown(Elm.List);
    for (const text of "bca") {
      list.itemSortedInsert(text, null, null, null, (a, b) => a.text.localeCompare(b.text));
    }
    expect(textsOf(list.items)).toEqual(["a", "b", "c"]);
  });

  test("stops calling only the signal callback that is removed", async () => {
    const item = shown(Elm.List).itemAppend("a");
    await screen.findByText("a");
    const heard: string[] = [];
    const [first, second] = [() => heard.push("first"), () => heard.push("second")];
    for (const func of [first, second]) item.signalCallbackAdd("ping", "test", func);
    item.signalCallbackDel("ping", "test", second);
    item.signalEmit("ping", "test");
    await waitFor(() => heard.length > 0);
    expect(heard).toEqual(["first"]);
  });
});

test("a toolbar finds items among unlabelled ones, and switches their states", async () => {
  const toolbar = shown(Elm.Toolbar);
  const blank = toolbar.itemAppend("home");
  const item = toolbar.itemAppend(null, "Play");
  expect([toolbar.items, toolbar.itemFindByLabel("Play")]).toEqual([[blank, item], item]);
  const paused = item.stateAdd(null, "Pause & wait");
  item.state = paused;
  await waitFor(() => item.text === "Pause & wait");
  expect(item.state).toBe(paused);
  expect(() => blank.stateDel(paused)).toThrow(/another item/);
  item.stateDel(paused);
  await waitFor(() => item.text === "Play");
  expect([paused.deleted, item.text]).toEqual([true, "Play"]);
});

test("a naviframe pops a page unless its callback objects", async () => {
  const pages = shown(Elm.Naviframe);
  const first = pages.itemPush("First", null, null, new Elm.Button(pages));
  const body = new Efl.Ui.Button(pages);
  const second = pages.itemPush("R&D <2>", null, null, body);
  await new Promise((done) => pages.once("transition,finished", done));
  expect([second.text, second.content]).toEqual(["R&D <2>", body]);
  second.setPopCallback(() => false);
  pages.itemPop();
  expect(pages.topItem).toBe(second);
  second.setPopCallback(null);
  pages.itemPop();
  expect(() => second.popTo()).toThrow(REFUSED);
  await waitFor(() => body.deleted);
  expect(pages.items).toEqual([first]);
});

test("a multibuttonentry filters what is typed, and tells of items as they come and go", async () => {
  const entry = shown(Elm.Multibuttonentry);
  const heard: unknown[] = [];
  const refuse = (text: string) => text !== "a&b";
  entry.itemFilterAppend(refuse);
  entry.on("item,added", (item) => heard.push((item.data = item.text)));
  entry.on("item,deleted", ({ data }) => heard.push(`no ${data}`));
  expect(entry.itemAppend("a&b")).toBe(null);
  entry.itemFilterRemove(refuse);
  await click(entry);
  await type(entry.entry, "a&b");
  await press(entry.entry, "Enter");
  entry.clear();
  expect(heard).toEqual(["a&b", "no a&b"]);
  expect(() => (entry.part("other").text = "x")).toThrow(/only text parts/);
});

test("a collapsed multibuttonentry counts its hidden items in the program's words", async () => {
  const entry = shown(Elm.Multibuttonentry);
  entry.setFormatFunction((count) => `and ${count}`);
  for (let i = 0; i < 20; i++) entry.itemAppend(`Recipient ${i}`);
  await drawn();
  entry.expanded = false;
  await screen.findByText(/^and \d+$/);
});

test("segments can be deleted by position inside a listener", async () => {
  const control = shown(Elm.SegmentControl);
  for (const label of ["A", "B", "<C>"]) control.itemAdd(null, label);
  control.on("changed", () => {
    while (control.itemCount > 1) control.itemDelAt(0);
  });
  await click(await screen.findByText("B"));
  expect([control.itemCount, control.getItemLabel(0)]).toEqual([1, "<C>"]);
});

test("a flipselector and a diskselector tell of the selected item", async () => {
  const [flip, disk] = [shown(Elm.Flipselector), shown(Elm.Diskselector)];
  const heard: string[] = [];
  for (const label of ["a", "b&"]) flip.itemAppend(label);
  for (const label of ["c", "d&"]) disk.itemAppend(label);
  flip.on("selected", ({ text }) => heard.push(text));
  flip.flipNext();
  disk.lastItem!.selected = true;
  await waitFor(() => heard.length > 0);
  expect([heard, disk.selectedItem!.text]).toEqual([["b&"], "d&"]);
});

test("a palette's colour is picked, and ends only with the palette", () => {
  const selector = shown(Elm.Colorselector);
  const item = selector.paletteColorAdd(10, 20, 30, 255);
  item.selected = true;
  expect(selector.pickedColor).toEqual({ r: 10, g: 20, b: 30, a: 255 });
  expect(() => item.delete()).toThrow(REFUSED);
  selector.paletteClear();
  expect(item.deleted).toBe(true);
});

test.each<[string, (win: Efl.Ui.Win, content: Efl.Ui.Widget) => Elm.ObjectItem]>([
  ["List", (win, content) => new Elm.List(win).itemAppend("a", content)],
  ["Ctxpopup", (win, content) => new Elm.Ctxpopup(win).itemAppend("a", content)],
  ["Popup", (win, content) => new Elm.Popup(win).itemAppend("a", content)],
  ["Naviframe", (win, content) => new Elm.Naviframe(win).itemPush("a", null, null, content)],
  ["Diskselector", (win, content) => new Elm.Diskselector(win).itemAppend("a", content)],
  ["SegmentControl", (win, content) => new Elm.SegmentControl(win).itemAdd(content, "a")],
])("an object moves from a box to an item of a %s, and back", (_, add) => {
  const win = newWindow();
  const [box, button] = [new Efl.Ui.Box(win), new Elm.Button(win)];
  box.pack(button);
  const item = add(win, button);
  expect([box.children, item.content]).toEqual([[], button]);
  box.pack(button);
  expect(item.content).toBe(null);
  item.widget.delete();
  expect(box.children).toEqual([button]);
});

test("clear() ends every item of a diskselector", () => {
  const disk = shown(Elm.Diskselector);
  const items = ["a", "b", "c", "d"].map((label) => disk.itemAppend(label));
  disk.clear();
  expect([disk.items, items.filter(({ deleted }) => !deleted)]).toEqual([[], []]);
});

test("an item reports no cursor, content or focus until it has one", () => {
  const item = shown(Elm.Flipselector).itemAppend("a");
  expect([item.cursor, item.cursorStyle, item.content, item.focused]).toEqual([
    null,
    null,
    null,
    false,
  ]);
  const row = shown(Elm.List).itemAppend("a");
  row.cursor = "xterm";
  expect([row.cursor, row.cursorStyle]).toEqual(["xterm", "default"]);
  delete row.cursor;
  expect(row.cursor).toBe(null);
});

test("a click waits for a ctxpopup that is fading in", async () => {
  const [popup, chosen] = [new Elm.Ctxpopup(newWindow()), jest.fn()];
  popup.itemAppend("Open", null, chosen);
  Object.assign(popup, { position: { x: 100, y: 200 }, visible: true });
  await click(await screen.findByText("Open"));
  expect(chosen).toHaveBeenCalledTimes(1);
});

test("a widget on a page that is sliding in gets the focus that it asked for", async () => {
  const pages = shown(Elm.Naviframe);
  pages.itemPush("First", null, null, new Elm.Label(pages));
  const entry = new Elm.Entry(pages);
  pages.itemPush("Second", null, null, entry);
  entry.focused = true;
  await waitFor(() => expect(entry.focused).toBe(true));
});
