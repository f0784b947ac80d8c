import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, press, screen, waitFor, wheel } from "node-efl/testing";

let win: Elm.Win;
beforeEach(() => void (win = new Elm.Win(app, { title: "Test", size: { w: 400, h: 300 } })));

const button = (text: string) => new Elm.Button(win, { text });
const texts = (children: readonly unknown[]) => children.map((child: any) => child.text);

describe("nesting", () => {
  test("legacy and Efl.Ui containers share out their room among each other's widgets", async () => {
    const outer = new Elm.Box(win, { homogeneous: true });
    const row = new Efl.Ui.Box(win, { orientation: Efl.Ui.LayoutOrientation.Horizontal });
    const table = new Elm.Table(win, { homogeneous: true });
    const [legacy, modern] = [button("A"), new Efl.Ui.Button(win, { text: "B" })];
    win.content = outer;
    outer.packEnd(row);
    outer.packEnd(legacy);
    row.pack(table);
    table.pack(button("C"), 0, 0);
    table.pack(modern, 1, 0);
    await drawn();
    expect(legacy.geometry).toEqual({ x: 0, y: 150, w: 400, h: 150 });
    expect(modern.geometry).toEqual({ x: 200, y: 0, w: 200, h: 150 });
  });

  test.each([
    ["Elm.Win", () => win],
    ["Efl.Ui.Win", () => new Efl.Ui.Win(app, { size: { w: 400, h: 300 } })],
  ])("Tab takes the focus through both kinds in turn, in an %s", async (_, open) => {
    const window: Efl.Ui.Win = open();
    const [outer, inner, frame] = [
      new Efl.Ui.Box(window),
      new Elm.Box(window),
      new Elm.Frame(window),
    ];
    const widgets = [
      new Elm.Button(window, { text: "a" }),
      new Efl.Ui.Button(window, { text: "b" }),
      new Elm.Entry(window, { text: "c", singleLine: true }),
      new Efl.Ui.Check(window, { text: "d" }),
      new Elm.Check(window, { text: "e" }),
    ];
    window.content = outer;
    for (const child of [widgets[0], inner, widgets[4]]) outer.pack(child);
    for (const child of [widgets[1], widgets[2], frame]) inner.packEnd(child);
    frame.content = widgets[3];
    await click(widgets[0]);
    const visited = [];
    for (const key of [...Array(5).fill("Tab"), "Shift+Tab", "Shift+Tab"]) {
      await press(window, key);
      visited.push(texts(widgets.filter(({ focus }) => focus)).join());
    }
    expect(visited.join("")).toBe("bcdeaed");
  });

  test("a child leaves its former container, whichever kind that is", async () => {
    const [box, table, grid] = [new Elm.Box(win), new Elm.Table(win), new Elm.Grid(win)];
    const [modern, frame, child] = [new Efl.Ui.Box(win), new Elm.Frame(win), button("A")];
    const holders = () =>
      [box, table, grid, modern]
        .map(({ children }) => children!.length)
        .concat([frame, win].map(({ content }) => Number(content === child)))
        .join("");
    const moves: [() => unknown, string][] = [
      [() => box.packEnd(child), "100000"],
      [() => table.pack(child, 1, 1), "010000"],
      [() => modern.pack(child), "000100"],
      [() => grid.pack(child, 0, 0, 50, 50), "001000"],
      [() => (frame.content = child), "000010"],
      [() => (win.content = child), "000001"],
      [() => box.packStart(child), "100000"],
    ];
    for (const [move, expected] of moves) {
      move();
      await drawn();
      expect(holders()).toBe(expected);
    }
  });

  test("a container cannot be put inside itself", () => {
    const [box, table] = [new Elm.Box(win), new Elm.Table(win)];
    box.packEnd(table);
    expect(() => table.pack(box, 0, 0)).toThrow("inside itself");
    expect(() => box.packEnd(box)).toThrow("inside itself");
    expect(box.children).toEqual([table]);
  });
});

describe("a box", () => {
  test("keeps its order, and refuses a neighbour that it does not have", () => {
    const box = new Elm.Box(win);
    const [a, b, c] = ["a", "b", "c"].map(button);
    box.packEnd(b);
    box.packBefore(a, b);
    box.packAfter(c, b);
    expect(() => box.packAfter(a, button("other"))).toThrow("not in this container");
    expect(() => box.packAfter(a, a)).toThrow("its own neighbour");
    box.packEnd(a);
    expect(texts(box.children)).toEqual(["b", "c", "a"]);
  });

  test("hides a child that is taken out, until it is packed again", async () => {
    const [box, child] = [new Elm.Box(win), button("A")];
    win.content = box;
    box.packEnd(child);
    box.unpackAll();
    expect(screen.queryByText("A")).toBeNull();
    box.packEnd(child);
    expect(await screen.findByText("A")).toBe(child);
  });

  test("can be cleared by a listener of its child", async () => {
    const [box, child] = [new Elm.Box(win), button("A")];
    win.content = box;
    box.packEnd(child);
    child.on("clicked", () => box.clear());
    await click(child);
    expect([child.deleted, box.children]).toEqual([true, []]);
  });
});

test("a table tells where a child is, and limits its cells", () => {
  const [table, child] = [new Elm.Table(win), button("A")];
  table.pack(child, 2, 1, 3);
  expect(Elm.Table.getPack(child)).toEqual({ col: 2, row: 1, colspan: 3, rowspan: 1 });
  expect(table.getChild(2, 1)).toBe(child);
  expect(() => table.pack(child, 60_000, 0)).toThrow(RangeError);
  expect(() => table.unpack(button("B"))).toThrow("not in this container");
  expect(table.children).toEqual([child]);
  table.clear(false);
  expect([table.children, child.deleted]).toEqual([[], false]);
});

test("a grid stretches its virtual area", async () => {
  const [grid, child] = [new Elm.Grid(win, { gridSize: { w: 4, h: 3 } }), button("A")];
  win.content = grid;
  grid.pack(child, 1, 1, 2, 1);
  await drawn();
  expect(child.geometry).toEqual({ x: 100, y: 100, w: 200, h: 100 });
});

test("a scroller tells of scrolling and of its edges", async () => {
  const scroller = new Elm.Scroller(win);
  win.content = scroller;
  scroller.content = new Elm.Bg(win, { hintSizeMin: { w: 0, h: 340 } });
  const heard = new Set<string>();
  for (const name of ["scroll", "scroll,down", "edge,bottom"] as const) {
    scroller.on(name, () => heard.add(name));
  }
  await wheel(scroller, { y: 5 });
  await waitFor(() => heard.size === 3 && scroller.region.y + scroller.region.h === 340);
});

test("a notify hides itself after its timeout", async () => {
  const notify = new Elm.Notify(win, { content: button("Saved"), timeout: 0.05 });
  expect(notify.area).toBe(win);
  await new Promise((resolve) => notify.once("timeout", resolve));
  await waitFor(() => screen.queryByText("Saved") === null);
});

test("a hover opens beside its target, and a click beside it dismisses it", async () => {
  const target = new Elm.Button(win, { geometry: { x: 150, y: 100, w: 100, h: 40 } });
  const hover = new Elm.Hover(win, { target });
  const below = (hover.part("bottom").content = button("Below"));
  expect(() => hover.part("smart").content).toThrow("getBestContentLocation");
  expect(screen.queryByText("Below")).toBeNull();
  hover.visible = true;
  await waitFor(() => below.geometry.y >= 140);
  const dismissed = new Promise((resolve) => hover.once("dismissed", resolve));
  await click(win, { position: { x: 5, y: 5 } });
  await dismissed;
});
