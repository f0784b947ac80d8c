import { app, Efl } from "node-efl";
import { drag, drawn, screen, swipe, tap } from "node-efl/testing";
import { Column, DataTable, List, VirtualList } from "node-efl/widgets";

const newWindow = () => new Efl.Ui.Win(app, { size: { w: 300, h: 300 } });

test("a tap clicks, as a finger, and leaves nothing hovered", async () => {
  const win = newWindow();
  const button = (win.content = new Efl.Ui.Button(win, { text: "Go" }));
  const seen: unknown[] = [];
  button.on("pointer,down", ({ device }) => seen.push(device!.deviceType));
  for (const name of ["clicked", "pointer,out"] as const) button.on(name, () => seen.push(name));
  await tap(button);
  expect(seen).toEqual([Efl.Input.DeviceType.Touch, "clicked", "pointer,out"]);
});

test("a swipe moves a slider", async () => {
  const win = newWindow();
  const slider = (win.content = new Efl.Ui.Slider(win, { rangeValue: 0.5 }));
  await swipe(slider, { x: 140 });
  expect(slider.rangeValue).toBeGreaterThan(0.9);
});

let chosen: number;
const button = (parent: Efl.Ui.Widget, index: number) =>
  new Efl.Ui.Button(parent, { text: `Row ${index}` }).on("clicked", () => chosen++);

test.each(
  Object.entries({
    Scroller(win: Efl.Ui.Win) {
      const children = Array.from({ length: 40 }, (_, index) => button(win, index));
      return new Efl.Ui.Scroller(win, { content: new Column(win, { children }) });
    },
    VirtualList: (win: Efl.Ui.Win) =>
      new VirtualList(win, { count: 99, row: (index, list) => button(list, index) }),
    List: (win: Efl.Ui.Win) =>
      new List(win, { count: 99, row: (index) => ({ text: `Row ${index}` }) }).on(
        "selection,changed",
        () => chosen++,
      ),
    DataTable: (win: Efl.Ui.Win) =>
      new DataTable(win, {
        ...{ count: 99, columns: [{ id: "a", title: "A" }] },
        row: (index) => ({ a: `Row ${index}` }),
      }).on("selection,changed", () => chosen++),
  }),
)("a finger scrolls a %s without choosing, and a mouse does not scroll it", async (_, make) => {
  const win = newWindow();
  const view = (win.content = make(win));
  const top = () => screen.queryByText("Row 5")?.position.y ?? -Infinity;
  await drawn();
  const before = top();
  await drag(view, { y: -100 });
  expect(top()).toBe(before);
  chosen = 0;
  await swipe(view, { y: -100 }, { position: { x: 100, y: 250 } });
  expect([top() < before - 50, chosen]).toEqual([true, 0]);
  // A first tap may only stop a list that is still coasting.
  for (let taps = 0; taps < 2 && chosen === 0; taps++)
    await tap(view, { position: { x: 100, y: 100 } });
  expect(chosen).toBe(1);
});
