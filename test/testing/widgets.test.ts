import { inspect } from "node:util";
import { Efl } from "node-efl";
import { click, hover, press, screen, type, within } from "node-efl/testing";
import * as widgets from "node-efl/widgets";
import { listenTo, stage } from "./stage";

test("menus open at once, and only an enabled item fires", async () => {
  const [open, recent, refused] = [jest.fn(), jest.fn(), jest.fn()];
  const { win, add } = stage();
  const items = [
    { text: "Open", shortcut: "Ctrl+O", action: open },
    { text: "Recent", items: [{ text: "a.txt", action: recent }] },
    { text: "Print", disabled: true, action: refused },
  ];
  add(widgets.MenuBar, { items: [{ text: "File", items }] });
  add(Efl.Ui.Box);
  for (const path of [["Open"], ["Recent", "a.txt"], ["Print", "Open"]]) {
    await click(await screen.findByText("File"));
    for (const text of path) await click(screen.getByText(text));
    expect(screen.queryByText("Open")).toBeNull();
  }
  await press(win, "Ctrl+O");
  expect([open, recent, refused].map(({ mock }) => mock.calls.length)).toEqual([3, 1, 0]);
});

test("a toolbar, a context menu and a tooltip are found by their texts", async () => {
  const [cut, copy] = [jest.fn(), jest.fn()];
  const { add } = stage();
  add(widgets.Toolbar, { items: [{ text: "Cut", action: cut }] });
  const label = add(widgets.Label, { text: "a <b> & c" });
  new widgets.ContextMenu(label, { items: [{ text: "Copy", action: copy }] });
  new widgets.Tooltip(label, { text: "A hint" });
  expect(screen.getByText("a <b> & c")).toBe(label);
  await hover(label);
  await screen.findByText("A hint", { timeout: 10_000 });
  await click(screen.getByText("Cut"));
  await click(label, { button: "right" });
  await click(screen.getByText("Copy"));
  expect([cut, copy].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test("a click just after a choice in a combo box is not lost to its closing list", async () => {
  const { add } = stage();
  const colours = add(widgets.ComboBox, { items: ["Red", "Green"] });
  const button = add(Efl.Ui.Button);
  const clicked = listenTo(button, "clicked");
  await click(colours);
  await click(screen.getByText("Green"));
  await click(button);
  expect(colours.selectedItem).toBe("Green");
  expect(clicked).toHaveBeenCalledTimes(1);
});

test("the rows in view of a list and a tree are found, and take clicks and keys", async () => {
  const { add } = stage();
  const list = add(widgets.List, { count: 1000, row: (i) => ({ text: `row ${i}` }) });
  const tree = add(widgets.Tree, {
    roots: [{ id: "a", text: "Alpha", expandable: true }],
    childrenOf: () => [{ id: "b", text: "Beta" }],
  });
  await click(await within(list).findByText("row 1"));
  expect(inspect(list)).toMatch(/count: 1000, selectedIndex: 1/);
  expect(screen.queryByText("row 999")).toBeNull();
  await press(list, "End");
  expect(screen.getAllByText("row 999")).toHaveLength(1);

  await click(screen.getByText("Alpha"));
  await press(tree, "Right");
  await click(screen.getByText("Beta"));
  expect(tree.selectedId).toBe("b");
});

test("a dialog is answered like anything else", async () => {
  const answer = widgets.prompt(stage({ w: 420, h: 300 }).win, "Your name?");
  const dialog = within(await screen.findByClass(Efl.Ui.Popup));
  await type(dialog.getByClass(Efl.Ui.Textbox), "Ann");
  await click(dialog.getByText("OK"));
  expect(await answer).toBe("Ann");
});

test("a search for a class that is never on a canvas is an error", () => {
  expect(() => screen.queryByClass(widgets.MenuItem)).toThrow("a MenuItem is not on a canvas");
  stage();
  expect(screen.getAllByClass(Efl.Object)).toHaveLength(2);
});
