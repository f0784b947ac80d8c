import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, press, screen, within } from "node-efl/testing";
import * as W from "node-efl/widgets";

function open(fill: (win: Efl.Ui.Win) => Efl.Ui.Widget[]) {
  const win = new Efl.Ui.Win(app, { text: "Roles", size: { w: 500, h: 600 } });
  win.content = new W.Column(win, { children: fill(win) });
  return drawn().then(() => win);
}

test("a control is named by its text, its label, its placeholder, its tooltip or i18nName", async () => {
  let all: Efl.Ui.Widget[] = [];
  await open((win) => {
    const icon = new Efl.Ui.Button(win);
    new W.Tooltip(icon, { text: "Help" });
    return (all = [
      new Efl.Ui.Button(win, { text: "a <b" }),
      new W.Label(win, { text: "City" }),
      new W.TextField(win, { placeholder: "Paris" }),
      new W.TextArea(win, { placeholder: "Notes" }),
      icon,
      new Efl.Ui.Slider(win, { i18nName: "Volume" }),
      new W.Label(win, { text: "Top", role: Efl.Access.Role.Heading }),
      new Elm.Check(win, { text: "Old", selected: true }),
    ]);
  });
  const names = { button: "a <b", text: "City", textbox: "City" };
  const found = [
    ...Object.entries(names).map(([role, name]: any) => screen.getByRole(role, { name })),
    screen.getByRole("textbox", { name: "Notes" }),
    screen.getByRole("button", { name: "Help" }),
    screen.getByRole("slider", { name: /Vol/ }),
    screen.getByRole("heading", { name: "Top" }),
    screen.getByRole("checkbox", { name: "Old", checked: true }),
  ];
  expect(found.map((each) => all.indexOf(each as any))).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  all[0].visible = false;
  expect(screen.queryByRole("button", { name: "a <b" })).toBeNull();
});

test("rows, headers, cells, tools and menu items are found, and can be clicked", async () => {
  const seen: unknown[] = [];
  let table!: W.DataTable, list!: W.List;
  await open((win) => [
    new W.MenuBar(win, {
      items: [{ text: "File", items: [{ text: "Quit", action: () => void seen.push("quit") }] }],
    }),
    new W.Toolbar(win, {
      items: [{ icon: "go-up", tooltip: "Up", action: () => void seen.push("up") }],
    }),
    (table = new W.DataTable(win, {
      ...{
        grow: 1,
        count: 1e6,
        row: (index: number) => ({ id: `No ${index}`, ok: { checked: true } }),
      },
      columns: [
        { id: "id", title: "Id", sortable: true },
        { id: "ok", title: "OK" },
      ],
    })),
    (list = new W.List(win, { grow: 1, count: 2, row: (index) => ({ text: `Row ${index}` }) })),
  ]);
  await click(screen.getByRole("button", { name: "Up" }));
  await click(screen.getByRole("menuitem", { name: "File" }));
  await click(await screen.findByRole("menuitem", { name: "Quit" }));
  await click(screen.getByRole("columnheader", { name: "Id" }));
  table.on("toggled", ({ index }) => seen.push(index));
  const row = within(table).getByRole("row", { name: /No 2,/ });
  await click(row);
  expect(within(row).getAllByRole("gridcell")).toHaveLength(2);
  await click(within(row).getByRole("gridcell", { name: "OK", checked: true }));
  await press(table, "Left");
  expect(screen.getAllByRole("gridcell", { name: "No 2", focused: true })).toHaveLength(1);
  await click(screen.getByRole("option", { name: "Row 1" }));
  expect([seen, table.sort?.column, list.selectedIndex]).toEqual([["up", "quit", 2], "id", 1]);
  expect(screen.getAllByRole("row", { selected: true, name: "Id No 2, OK checked" })).toHaveLength(
    1,
  );
  expect(screen.getAllByRole("option", { focused: true })).toHaveLength(1);
});

test("a failure lists what a screen reader gets, and a wrong role or option is named", async () => {
  await open((win) => [new Efl.Ui.Check(win, { text: "Agree", selected: true })]);
  expect(() => screen.getByRole("button")).toThrow(/window 'Roles'\n {2}checkbox 'Agree' checked/);
  expect(() => screen.getByRole("buton" as any)).toThrow(/no role 'buton'.*button/);
  expect(() => screen.getByRole("button", { text: "a" } as any)).toThrow('no option "text"');
});
