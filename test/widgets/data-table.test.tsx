import fc from "fast-check";
import { element } from "node-efl/react";
import { click, drag, drawn, press, screen, wheel } from "node-efl/testing";
import { DataTable } from "node-efl/widgets";
import { Selection } from "../../bindings/widgets/table/selection";
import { mount } from "../react/support";
import { runScript } from "../support/process";
import { listenTo, stage } from "../testing/stage";

const COLUMNS = [
  { id: "name", title: "Name", width: 120, sortable: true },
  { id: "done", title: "Done", width: 120 },
  { id: "far", title: "Far", width: 400, sortable: true },
  { id: "last", title: "Last", width: 100 },
];

async function table(properties = {}) {
  const row = jest.fn((index) => ({
    name: `<Row ${index}>`,
    done: { checked: index === 1 },
    last: -index - 1,
  }));
  const made = stage().add(DataTable, {
    columns: COLUMNS,
    count: 1e6,
    multiple: true,
    row,
    ...properties,
  });
  await drawn();
  return { made, row };
}

const cell = (index: number) => screen.getByText(`<Row ${index}>`);

test("it asks only for the rows in view, and reaches the last of a million", async () => {
  const { made, row } = await table();
  made.scrollTo(999_999);
  await screen.findByText("<Row 999999>");
  expect(row.mock.calls.length).toBeLessThan(25);
  await wheel(made, { y: -1 });
  expect(screen.queryByText("<Row 999999>")).toBeNull();
  await drag(made, { y: -300 }, { position: { x: 295, y: 220 } });
  await screen.findByText("<Row 0>");
});

test("it scrolls sideways by the wheel and by the keyboard", async () => {
  const { made } = await table();
  await wheel(made, { x: 10 });
  expect([screen.queryByText("Name"), screen.getByText("-1")]).toEqual([null, expect.anything()]);
  await press(made, "Left");
  expect(screen.queryByText("Last")).toBeNull();
});

test("the mouse and the keyboard select and activate", async () => {
  const { made } = await table();
  const [changed, activated] = [listenTo(made, "selection,changed"), listenTo(made, "activated")];
  await click(cell(1));
  await click(cell(3), { modifiers: ["Shift"] });
  await click(cell(2), { modifiers: ["Ctrl"] });
  expect([made.selectedIndices, changed.mock.calls.length]).toEqual([[1, 3], 3]);
  for (const keys of ["Down", "Shift+Down", "Ctrl+Down", "Ctrl+Down", "Ctrl+Space", "Enter"])
    await press(made, keys);
  expect(made.selectedIndices).toEqual([3, 4, 6]);
  await click(cell(0), { count: 2 });
  expect(activated.mock.calls.flat()).toEqual([6, 0]);
  await press(made, "End");
  expect(made.selectedIndex).toBe(999_999);
  await press(made, "Ctrl+A");
  made.count = 3;
  expect(made.selectedIndices).toEqual([0, 1, 2]);
});

test("headers sort and resize, by the mouse and by the keyboard", async () => {
  const { made } = await table();
  const [sorts, resized] = [listenTo(made, "sort,changed"), listenTo(made, "column,resized")];
  for (const title of ["Name", "Name", "Done"]) await click(screen.getByText(title));
  await press(made, "Alt+Up");
  expect(sorts.mock.calls.flat()).toEqual(
    [false, true, false].map((descending) => ({ column: "name", descending })),
  );
  const before = screen.getByText("Done").position.x;
  await drag(made, { x: 40 }, { position: { x: 120, y: 10 } });
  await press(made, "Shift+Left");
  expect(resized).toHaveBeenLastCalledWith({ column: "name", width: 144 });
  made.columns = [...COLUMNS];
  await drawn();
  expect([screen.getByText("Done").position.x - before, sorts.mock.calls.length]).toEqual([24, 3]);
});

test("a check box tells what the user wants it to be", async () => {
  const { made } = await table();
  const toggled = listenTo(made, "toggled");
  await click(made, { position: { x: 139, y: cell(1).position.y + 10 } });
  await press(made, "Home");
  await press(made, "Space");
  expect(toggled.mock.calls.flat()).toEqual([
    { index: 1, column: "done", checked: false },
    { index: 0, column: "done", checked: true },
  ]);
});

test("in React, the selection and the sort stay what the props say", async () => {
  const Table = element(DataTable);
  const props = {
    columns: COLUMNS,
    row: (index) => ({ name: `<Row ${index}>` }),
    sort: null,
    onSortChanged() {},
    onSelectionChanged() {},
  };
  const { top, show } = mount(<Table {...props} count={3} selectedIndex={2} />);
  await click(await screen.findByText("<Row 0>"));
  await click(screen.getByText("Name"));
  expect([top.selectedIndex, top.sort]).toEqual([2, null]);
  show(<Table {...props} count={9} selectedIndex={8} />);
  expect(top.selectedIndex).toBe(8);
});

test("a wrong cell is reported once, and a row function may delete the table", async () => {
  const { stdout, status } = await runScript(`
    import { drawn } from "node-efl/testing";
    import { app, Efl } from "node-efl";
    import { DataTable } from "node-efl/widgets";
    process.on("uncaughtException", ({ message }) => console.log(message));
    const win = new Efl.Ui.Win(app, { size: { w: 200, h: 200 } });
    const table = (win.content = new DataTable(win, { count: 9, columns: [{ id: "a", title: "A" }], row: () => ({ a: true }) }));
    await drawn();
    table.row = () => (win.delete(), {});
    await drawn();`);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^DataTable.row: the cell .a. of row 0 must be .*true\n$/),
  ]);
});

test("a selection holds what a set would", () => {
  const step = fc.tuple(fc.nat(20), fc.nat(6), fc.boolean());
  const holds = fc.property(fc.array(step), (steps) => {
    let selection = new Selection();
    const rows = Array(30).fill(false);
    for (const [start, length, isSelected] of steps) {
      selection = selection.with(start, start + length, isSelected);
      rows.fill(isSelected, start, start + length);
    }
    expect(rows.map((_, at) => selection.has(at))).toEqual(rows);
    expect(selection.equals(Selection.of(selection.indices()))).toBe(true);
  });
  fc.assert(holds, { seed: 1 });
});
