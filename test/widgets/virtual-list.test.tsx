import { createContext, useContext } from "react";
import { app, Efl } from "node-efl";
import { elements } from "node-efl/react";
import { click, drag, drawn, press, screen, wheel } from "node-efl/testing";
import * as widgets from "node-efl/widgets";
import { mount, Ui } from "../react/support";
import { stage } from "../testing/stage";

const { Column, Label, TextField, VirtualList } = widgets;
const textOf = (index: number) => `Row ${index}${"\nmore".repeat(index % 4)}`;
const rows = () => screen.getAllByClass(Label);

async function list(properties = {}) {
  const made = new Set();
  const view = stage().add(VirtualList, {
    count: 1e6,
    row(index, parent, reused) {
      const label = reused ?? new Label(parent);
      made.add(Object.assign(label, { text: textOf(index) }));
      return label;
    },
    ...properties,
  });
  await drawn();
  return { view, made };
}

/** The rows follow each other without a gap, and fill the view. */
function expectFilled(view) {
  const { start, end } = view.visibleRange;
  const places = rows().map(({ geometry }) => geometry);
  expect(rows().map(({ text }) => text)).toEqual(
    Array.from({ length: end - start }, (_, at) => textOf(start + at)),
  );
  expect(places.slice(1).map(({ y }) => y)).toEqual(places.slice(0, -1).map(({ y, h }) => y + h));
  expect(places[0].y <= 0 && places.at(-1)!.y + places.at(-1)!.h >= 240).toBe(true);
}

test("rows of varying height fill the view however it is scrolled, in a few widgets", async () => {
  const { view, made } = await list();
  const starts: number[] = [];
  for (const scroll of [
    () => wheel(view, { y: 3 }),
    () => press(view, "PageDown"),
    () => (view.scrollToIndex(500_000), drawn()),
    () => press(view, "Up"),
    () => press(view, "End"),
    () => drag(view, { y: -100 }, { position: { x: 295, y: 225 } }),
    () => press(view, "Home"),
  ]) {
    await scroll();
    expectFilled(view);
    starts.push(view.visibleRange.start);
  }
  expect(new Set(starts).size).toBe(7);
  expect([starts[4] > 999_980, starts[6], made.size < 20]).toEqual([true, 0, true]);
});

test("scrollToIndex moves no further than it must", async () => {
  const { view } = await list();
  for (const [index, range] of [
    [2, { start: 0 }],
    [100, { end: 101 }],
    [50, { start: 50 }],
    [2e6, { end: 1e6 }],
  ] as const) {
    view.scrollToIndex(index);
    await drawn();
    expect(view.visibleRange).toMatchObject(range);
  }
});

test("stickToEnd follows new rows only while the end is in view", async () => {
  const { view } = await list({ stickToEnd: true, count: 100 });
  const endAfter = async (count: number) => (
    (view.count = count),
    await drawn(),
    view.visibleRange.end
  );
  expect(await endAfter(120)).toBe(120);
  await wheel(view, { y: -2 });
  const { end } = view.visibleRange;
  expect([await endAfter(140), view.isAtEnd]).toEqual([end, false]);
  await wheel(view, { y: 30 });
  expect([await endAfter(150), await endAfter(2), await endAfter(0)]).toEqual([150, 2, 0]);
});

test("a row that changes moves those after it, and one that is not reused is deleted", async () => {
  const { view } = await list();
  const [first, second] = rows();
  const { y } = second.position;
  first.fontSize = 40;
  await drawn();
  expect(second.position.y).toBeGreaterThan(y + 20);
  view.row = (index, parent) => new Efl.Ui.Button(parent, { text: `Button ${index}` });
  await click(await screen.findByText("Button 1"));
  view.scrollToIndex(900);
  await screen.findByText("Button 900");
  expect([first.deleted, view.focus]).toEqual([true, true]);
  expect(screen.getAllByClass(Efl.Ui.Button, { hidden: true }).length).toBeLessThan(25);
});

test("rows in JSX see context and new props, and are not asked for past the count", async () => {
  const Desktop = elements(widgets);
  const Prefix = createContext("");
  const clicked = jest.fn();
  const Entry = ({ name }) => (
    <Ui.Button text={useContext(Prefix) + name} onClicked={() => clicked(name)} />
  );
  const tree = (prefix: string, items: { name: string }[]) => (
    <Prefix value={prefix}>
      <Desktop.VirtualList count={items.length}>
        {(index) => <Entry name={items[index].name} />}
      </Desktop.VirtualList>
    </Prefix>
  );
  const items = Array.from({ length: 1000 }, (_, at) => ({ name: `n${at}` }));
  const { top, show } = mount(tree("a ", items));
  top.scrollToIndex(700);
  await click(await screen.findByText("a n700"));
  show(tree("b ", items.slice(0, 2)));
  await drawn();
  expect(screen.getAllByClass(Efl.Ui.Button).map(({ text }) => text)).toEqual(["b n0", "b n1"]);
  expect(clicked.mock.calls).toEqual([["n700"]]);
});

test("a click focuses a field in a row, and the list where there is none", async () => {
  const win = new Efl.Ui.Win(app, { size: { w: 300, h: 200 } });
  const [outside, fields] = [new TextField(win), [] as TextField[]];
  const list = new VirtualList(win, {
    count: 2,
    grow: 1,
    row: (index, list) => new Column(list, { children: [(fields[index] = new TextField(list))] }),
  });
  win.content = new Column(win, { children: [outside, list] });
  await drawn();
  await click(fields[1]);
  await press(win, "a");
  expect(fields[1].text).toBe("a");
  await click(outside);
  await click(list, { position: { x: 20, y: list.size.h - 5 } });
  expect(list.focus).toBe(true);
});
