import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { drawn, press } from "node-efl/testing";
import { Column, Row, TextArea, TextField } from "node-efl/widgets";

const inCells = (pack: string) => (table, buttons) =>
  [3, 1, 2, 0].forEach((at) => table[pack](buttons[at], at % 2, at >> 1, 1, 1));
const inLine = (box, buttons) => void (box.children = buttons);

// Each puts the buttons on screen in this order, and was given them in another.
const CONTAINERS: [string, any, object, (container: any, buttons: any[]) => void][] = [
  ["Box", Efl.Ui.Box, {}, inLine],
  ["BoxFlow", Efl.Ui.BoxFlow, {}, inLine],
  ["Row", Row, {}, inLine],
  ["Column", Column, {}, inLine],
  ["Table", Efl.Ui.Table, {}, inCells("packTable")],
  ["TableStatic", Efl.Ui.TableStatic, { tableSize: { cols: 2, rows: 2 } }, inCells("packTable")],
  ["Elm.Table", Elm.Table, {}, inCells("pack")],
  ["Elm.Grid", Elm.Grid, { gridSize: { w: 2, h: 2 } }, inCells("pack")],
  [
    "Elm.Box",
    Elm.Box,
    {},
    (box, buttons) => buttons.toReversed().forEach((each) => box.packStart(each)),
  ],
  [
    "Panes",
    Efl.Ui.Panes,
    {},
    (panes, buttons) => {
      for (const [part, from] of [
        ["second", 2],
        ["first", 0],
      ] as const) {
        const box = (panes.part(part).content ??= new Efl.Ui.Box(panes));
        for (const button of buttons.slice(from, from + 2)) box.pack(button);
      }
    },
  ],
  [
    "RelativeContainer",
    Efl.Ui.RelativeContainer,
    {},
    (container, buttons) =>
      [3, 1, 2, 0].forEach((at) => {
        container.setRelationTop(buttons[at], { base: container, relativePosition: at / 4 });
        container.setRelationBottom(buttons[at], {
          base: container,
          relativePosition: (at + 1) / 4,
        });
      }),
  ],
];

async function round(win, widgets, key = "Tab") {
  const names: string[] = [];
  for (const _ of widgets) {
    await press(win, key);
    names.push(widgets.find((widget) => widget.focused ?? widget.focus)?.name);
  }
  return names.join("");
}

test.each(CONTAINERS)(
  "Tab follows the screen in a %s, also after a reorder",
  async (_, Class, properties, fill) => {
    const win = new Efl.Ui.Win(app, { size: { w: 300, h: 300 } });
    const container = (win.content = new Class(win, properties));
    const buttons = [..."CADB"].map((name) => new Efl.Ui.Button(win, { name, text: name }));
    const inOrder = (names: string) =>
      [...names].map((name) => buttons.find((b) => b.name === name));
    fill(container, inOrder("ABCD"));
    await drawn();
    // A window that has come to the front has put the focus on the first.
    const expected = inOrder("A")[0]!.focus ? "BCDA" : "ABCD";
    expect(await round(win, buttons)).toBe(expected);
    fill(container, inOrder("DBCA"));
    inOrder("A")[0]!.grabFocus();
    expect(await round(win, buttons)).toBe("DBCA");
    expect(await round(win, buttons, "Shift+Tab")).toBe("CBDA");
  },
);

test("with nothing focused, Shift+Tab goes to the last, and Tab stays with a shape that has the keys", async () => {
  const win = new Efl.Ui.Win(app, { size: { w: 300, h: 300 } });
  const children = [..."AB"].map((name) => new Efl.Ui.Button(win, { name }));
  win.content = new Column(win, { children });
  const shape = new Efl.Canvas.Rectangle(win, { keyFocus: true });
  expect(await round(win, children)).toBe("");
  shape.delete();
  expect(await round(win, children, "Shift+Tab")).toBe("BA");
});

test("Tab and Shift+Tab pass through fields and areas, round and round", async () => {
  const win = new Efl.Ui.Win(app, { size: { w: 300, h: 300 } });
  const children = [TextArea, TextField, Efl.Ui.Button, TextArea].map(
    (Class, at) => new Class(win, { name: "ABCD"[at], autoFocus: at === 0 }),
  );
  win.content = new Column(win, { children: [new Efl.Ui.Separator(win), ...children] });
  await drawn();
  expect(await round(win, children)).toBe("BCDA");
  expect(await round(win, children, "Shift+Tab")).toBe("DCBA");
  expect(children.map(({ text }) => text ?? "").join("")).toBe("");
});
