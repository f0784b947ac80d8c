import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { appearance, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, screen, screenshot } from "node-efl/testing";
import { Column, Label, List, RichText, TextField } from "node-efl/widgets";
import { PNG } from "pngjs";
import { colorsOf } from "../support/pixels";
import { listenTo, stage } from "../testing/stage";

const reset = () =>
  Object.assign(appearance, { mode: null, accent: null, font: null, fontSize: null, scale: null });
afterEach(reset);

const TEXTS: [string, any][] = Object.entries({
  Label,
  RichText,
  Button: Efl.Ui.Button,
  Check: Efl.Ui.Check,
  Textbox: Efl.Ui.Textbox,
  "Elm.Label": Elm.Label,
  "Elm.Entry": Elm.Entry,
  "Elm.Button": Elm.Button,
});

function staged(Class: any, properties: object = {}) {
  const { win } = stage({ w: 600, h: 200 });
  const widget = new Class(win, { text: "Illimitable little mill", ...properties });
  if (widget instanceof Elm.Entry) widget.singleLine = true;
  win.content = new Column(win, { align: "start", children: [widget] });
  return { win, widget, width: async () => (await drawn(), widget.size.w) };
}

async function has(target, color: string) {
  const { data } = PNG.sync.read(await screenshot(target));
  return data.toString("hex").match(/.{8}/g)!.includes(color.slice(1));
}

test("each change shows at once, and null brings back every pixel, with no file written", async () => {
  const { win, add } = stage({ w: 400, h: 400 });
  for (const [, Class] of TEXTS) add(Class, { text: "Some text", focusAllow: false });
  const changed = listenTo(appearance, "changed");
  const files = () => readdirSync(homedir(), { recursive: true });
  const [before, filesBefore] = [await screenshot(win), files()];
  const pictures = new Set([before.toString("hex")]);
  const changes = [
    { mode: "light" },
    { mode: "dark" },
    { fontSize: 16 },
    { font: "DejaVu Serif" },
    { scale: 1.25 },
  ];
  for (const change of changes) {
    Object.assign(appearance, change);
    pictures.add((await screenshot(win)).toString("hex"));
  }
  expect([pictures.size, changed.mock.calls.length]).toEqual([6, 5]);
  reset();
  expect((await screenshot(win)).equals(before)).toBe(true);
  expect(files()).toEqual(filesBefore);
  appearance.removeAllListeners();
});

test.each(TEXTS)("a %s that exists follows the look's colour, font and scale", async (_, Class) => {
  appearance.mode = "light";
  const { widget, width } = staged(Class);
  const widths = [await width()];
  for (const change of [{ fontSize: 20 }, { font: "DejaVu Sans Mono" }, { scale: 1.5 }]) {
    Object.assign(appearance, change);
    widths.push(await width());
    expect(widths.at(-1)).toBeGreaterThan(1.15 * widths.at(-2)!);
  }
  appearance.mode = "dark";
  expect(await has(widget, appearance.colors.text)).toBe(true);
});

test.each([null, "light"] as const)(
  "a primary button has the accent colour, with the mode %p",
  async (mode) => {
    appearance.mode = mode;
    const { widget } = staged(Efl.Ui.Button, { primary: true });
    appearance.accent = "darkgreen";
    expect(await has(widget, "#006400ff")).toBe(true);
    widget.primary = false;
    expect(await has(widget, "#006400ff")).toBe(false);
  },
);

test("a pale accent gets dark text, and a darker shade for links", () => {
  Object.assign(appearance, { mode: "light", accent: "yellow" });
  const { accent, onAccent, link } = appearance.colors;
  expect([accent, onAccent]).toEqual(["#ffff00ff", "#000000ff"]);
  expect(parseInt(link.slice(1, 3), 16)).toBeLessThan(128);
});

describe.each([null, "dark"] as const)("with the mode %p", (mode) => {
  test.each([Label, Efl.Ui.Button, Elm.Button])(
    "%p takes its own colour, size and weight",
    async (Class) => {
      appearance.mode = mode;
      const { widget, width } = staged(Class);
      const plain = await width();
      widget.fontSize = 24;
      const large = await width();
      widget.fontWeight = "bold";
      widget.textColor = "#ff00ff";
      expect(large).toBeGreaterThan(1.4 * plain);
      expect(await width()).toBeGreaterThan(1.05 * large);
      expect(await has(widget, "#ff00ffff")).toBe(true);
      Object.assign(widget, { fontSize: null, fontWeight: "normal", textColor: null });
      expect([await width(), await has(widget, "#ff00ffff")]).toEqual([plain, false]);
    },
  );
});

test("a colour role follows the look", async () => {
  const { win } = stage();
  win.content = new Column(win, {
    background: "card",
    padding: 40,
    radius: 8,
    children: [new TextField(win)],
  });
  for (const mode of ["light", "dark"] as const) {
    appearance.mode = mode;
    const at = await colorsOf(win);
    expect([at(3, 100), at(150, 200)]).toEqual(Array(2).fill(appearance.colors.card.slice(1, 7)));
  }
});

test("the designed controls answer clicks, unless they are disabled", async () => {
  appearance.mode = "light";
  const { add } = stage({ w: 300, h: 400 });
  for (const [Class, event] of [
    [Efl.Ui.Button, "clicked"],
    [Elm.Button, "clicked"],
    [Efl.Ui.Check, "selected,changed"],
    [Elm.Check, "changed"],
    [Elm.Radio, "changed"],
  ] as const) {
    const widget = add(Class, {
      text: "Text",
      disabled: true,
      ...(Class === Elm.Radio && { stateValue: 1 }),
    });
    const heard = listenTo(widget, event);
    await click(widget);
    widget.disabled = false;
    await click(widget);
    expect([Class.name, heard.mock.calls.length]).toEqual([Class.name, 1]);
  }
});

test.each([
  ["mode", "Dark", /"light", "dark", "system" or null/],
  ["accent", "blurple", /a CSS colour/],
  ["font", "Sans' color=#f00", /a font family/],
  ["fontSize", 12.5, /an integer from 4 to 100/],
  ["scale", 0, /from 0.5 to 8/],
])("a wrong %s is refused", (key, value, message) => {
  expect(() => (appearance[key] = value)).toThrow(message);
  expect(appearance[key]).toBeNull();
});

test("a list keeps its rows through one change of the look after another", async () => {
  const { add } = stage();
  add(List, { count: 50, row: (index: number) => ({ text: `Row ${index}` }) });
  for (const mode of ["light", "dark", "light", "dark"] as const) {
    appearance.mode = mode;
    await drawn();
    await screen.findByText("Row 1");
  }
});
