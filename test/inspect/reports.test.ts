import { app, Efl } from "node-efl";
import { explainSize, openInspector, tree } from "node-efl/inspect";
import { Elm } from "node-efl/legacy";
import { drawn } from "node-efl/testing";
import { Column, ContextMenu, DataTable, Label, Row, TextField } from "node-efl/widgets";
import { printing, runScript } from "../support/process";
import { program, setUp } from "./program";

setUp();

const withoutGeometry = (text: string) => text.replace(/,? ?(\{ )?geometry: \{.*?\} \}/g, "");

test("importing it loads no addon, and changes nothing in the process", async () => {
  const code = `
    const state = () => JSON.stringify([process.env, process.eventNames().map(String),
      Reflect.ownKeys(globalThis).map(String), process.report.getReport().sharedObjects]);
    const before = state();
    console.log(Object.keys(require("node-efl/inspect")).sort().join(), state() === before);`;
  expect(await runScript(code)).toEqual(printing("explainSize,openInspector,tree true\n"));
});

test("it can be imported by name, and needs no React", async () => {
  const code = `import { createRequire } from "node:module";
    import { openInspector, tree } from "node-efl/inspect";
    openInspector();
    const loaded = Object.keys(createRequire(process.cwd() + "/").cache);
    console.log(JSON.stringify(tree()), loaded.filter((path) => /node_modules.react/.test(path)));`;
  expect(await runScript(code)).toEqual(printing('"" []\n'));
});

describe("tree", () => {
  test("has what the program made, in the order of packing, and none of a widget's pieces", async () => {
    const { win, column, row, save, quit } = await program();
    const frame = new Elm.Frame(column, { text: "Old" });
    frame.content = new Elm.Entry(frame, { text: "secret", password: true });
    const table = new DataTable(column, { columns: [{ id: "a", title: "A" }], count: 2 });
    table.row = () => ({ a: "cell" });
    for (const child of [frame, table, new TextField(column)]) column.pack(child);
    new ContextMenu(save, { items: [{ text: "Copy" }] });
    row.children = [quit, save];
    quit.visible = false;
    await drawn();
    expect(withoutGeometry(tree(win)).split("\n")).toEqual([
      "Efl.Ui.Win { text: 'Notes'",
      "  Column",
      "    Desktop.Label { name: 'status', text: 'Ready'",
      "    Row",
      "      Efl.Ui.Button { text: 'Quit' (hidden)",
      "      Efl.Ui.Button { text: 'Save'",
      "        Desktop.ContextMenu {}",
      "          Desktop.MenuItem { text: 'Copy' }",
      "    Elm.Frame { text: 'Old'",
      "      Elm.Entry { text: '********'",
      "    DataTable",
      "    TextField",
    ]);
    expect(tree(frame).split("\n")).toHaveLength(2);
  });

  test("with no object or with app it has every window but the inspector's", async () => {
    const { win } = await program();
    const old = new Elm.Win(app, { title: "Old" });
    openInspector(win);
    await drawn();
    expect(tree()).toBe(`${tree(win)}\n${tree(old)}`);
    expect(tree(app)).toBe(tree());
  });
});

describe("explainSize", () => {
  test("follows the width and the height each to its cause", async () => {
    const { win, label } = await program();
    label.visible = false;
    await drawn();
    expect(explainSize(win).split("\n")).toEqual([
      "Efl.Ui.Win 'Notes' is 400 × 200, and needs 378 × 80.",
      "Least width:",
      "  Efl.Ui.Win 'Notes' needs 378: 378 for its child",
      "    Column needs 378: 358 for its child, and 20 for spacing",
      "      Row needs 358: 350 for 2 children side by side, and 8 for spacing",
      "        Efl.Ui.Button 'Save' needs 250: its hintSizeMin",
      "Least height:",
      "  Efl.Ui.Win 'Notes' needs 80: 80 for its child",
      "    Column needs 80: 60 for its child, and 20 for spacing",
      "      Row needs 60: 60 for its tallest child",
      "        Efl.Ui.Button 'Quit' needs 60: its hintSizeMin",
    ]);
  });

  const wide = (parent: Efl.Ui.Widget) =>
    new Efl.Ui.Button(parent, { name: "wide", hintSizeMin: { w: 333, h: 40 } });
  const narrow = (parent: Efl.Ui.Widget) => new Label(parent, { text: "n" });
  const containers: Record<string, (win: Efl.Ui.Win) => Efl.Ui.Widget> = {
    "Efl.Ui.Box": (win) => new Efl.Ui.Box(win, { children: [narrow(win), wide(win)] }),
    "Efl.Ui.Frame": (win) => new Efl.Ui.Frame(win, { content: wide(win) }),
    "Efl.Ui.Table"(win) {
      const table = new Efl.Ui.Table(win);
      table.packTable(narrow(table), 0, 0, 1, 1);
      table.packTable(wide(table), 0, 1, 1, 1);
      return table;
    },
    "Elm.Box"(win) {
      const box = new Elm.Box(win, { horizontal: true });
      for (const child of [narrow(box), wide(box)]) box.packEnd(child);
      return box;
    },
  };
  test.each(Object.keys(containers))("finds the cause inside an %s", async (name) => {
    const win = new Efl.Ui.Win(app, { size: { w: 500, h: 200 } });
    win.content = containers[name](win);
    new Efl.Ui.Button(win, { name: "unpacked", hintSizeMin: { w: 900, h: 900 } });
    await drawn();
    expect(explainSize(win)).toMatch(/#wide needs 333: its hintSizeMin\nLeast height/);
  });

  test("stops at a scroller, and at a width or hint that is set", async () => {
    const win = new Efl.Ui.Win(app, { size: { w: 300, h: 200 } });
    const scroller = new Efl.Ui.Scroller(win, { content: wide(win), grow: 1 });
    const side = new Column(win, { width: 90, children: [narrow(win)] });
    win.content = new Row(win, { children: [side, scroller] });
    await drawn();
    expect(explainSize(win)).toContain("Column needs 90: its width property\nLeast height");
    expect(explainSize(scroller)).not.toContain("#wide");
    win.hintSizeMin = { w: 280, h: 0 };
    await drawn();
    expect(explainSize(win)).toContain("Efl.Ui.Win needs 280: its hintSizeMin\nLeast height");
  });
});

test.each([tree, explainSize, openInspector])("%p names a wrong argument", async (call: any) => {
  const { save } = await program();
  expect(() => call("save")).toThrow(/: (object|widget) must be an EFL object, not 'save'/);
  expect(() => call(new Efl.LoopTimer(app, { timerInterval: 9 }))).toThrow("must be a window, or");
  save.delete();
  expect(() => call(save)).toThrow(expect.objectContaining({ code: "ERR_EFL_DELETED" }));
});
