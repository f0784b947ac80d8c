import assert from "node:assert";
import { inspect } from "node:util";
import { app, Efl, Eina } from "node-efl";
import { drawn, screen, within } from "node-efl/testing";
import { stage } from "./stage";

const { Box, Button, Check, Textbox } = Efl.Ui;
const texts = (objects) => objects.map(({ text }) => text);

test("a widget is found by its text, its name and its class, before the loop has run", () => {
  const { win, add } = stage();
  const save = add(Button, { text: "Save", name: "save" });
  const check = add(Check, { text: "Save" });
  expect(screen.getByName("save")).toBe(save);
  expect(screen.getByClass(Check)).toBe(check);
  expect(screen.getByClass(Button, { text: "Save" })).toBe(save);
  expect(screen.getByText("Save", { name: /^s/ })).toBe(save);
  expect(screen.getByText("Stage")).toBe(win);
  expect(screen.getAllByText("Save")).toHaveLength(2);
});

test("a string matches in full but for white space; a RegExp or a function matches as it likes", () => {
  const { add } = stage();
  add(Button, { text: " Save   as <b>&amp; " });
  add(Button, { text: "Save all" });
  expect(screen.queryByText("Save")).toBeNull();
  expect(screen.getAllByText("Save as <b>&amp;")).toHaveLength(1);
  expect(screen.getAllByText(/^save/gi)).toHaveLength(2);
  expect(texts(screen.getAllByText((text) => text.endsWith("all")))).toEqual(["Save all"]);
});

test("a class finds its subclasses, and an interface whatever implements it", () => {
  class Fancy extends Button {}
  const { add } = stage();
  add(Button, { text: "plain" });
  add(Fancy, { text: "fancy" });
  add(Check, { text: "check" });
  expect(texts(screen.getAllByClass(Button))).toEqual(["plain", "fancy"]);
  expect(texts(screen.getAllByClass(Fancy))).toEqual(["fancy"]);
  expect(texts(screen.getAllByClass(Efl.Ui.Selectable))).toEqual(["check"]);
});

test("matches come in the order of packing, whatever the order of creation and stacking", () => {
  const { box } = stage();
  const [a, b, c] = ["a", "b", "c"].map((text) => new Button(box, { text }));
  box.children = [c, a, b];
  c.raiseToTop();
  expect(texts(screen.getAllByClass(Button))).toEqual(["c", "a", "b"]);
});

test("text that only a theme draws is found, and so are the program's canvas objects", () => {
  const { win, add } = stage();
  add(Textbox).part("efl.text_guide").text = "Your name";
  const marker = new Efl.Canvas.Rectangle(win, { name: "marker" });
  expect(screen.getAllByText("Your name")).toHaveLength(1);
  expect(screen.getByName("marker")).toBe(marker);
});

test("within searches the inside of one widget or window", () => {
  const [first, second] = [stage(), stage()];
  const row = first.add(Box, { name: "row" });
  const inRow = first.add(Button, { text: "Delete" }, row);
  first.add(Button, { text: "Delete" });
  const elsewhere = second.add(Button, { text: "Delete" });
  expect(screen.getAllByText("Delete")).toHaveLength(3);
  expect(within(row).getByText("Delete")).toBe(inRow);
  expect(within(row).queryByName("row")).toBeNull();
  expect(within(second.win).getByText("Delete")).toBe(elsewhere);
});

test("what is hidden, or inside something hidden, is found only on request", () => {
  const { win, add } = stage();
  const row = add(Box);
  const button = add(Button, { text: "Secret" }, row);
  row.visible = false;
  expect(screen.queryByText("Secret")).toBeNull();
  expect(() => screen.getByText("Secret")).toThrow("found only what is hidden");
  expect(screen.getByText("Secret", { hidden: true })).toBe(button);
  row.visible = true;
  expect(screen.getByText("Secret")).toBe(button);
  win.visible = false;
  expect(screen.queryByText("Secret")).toBeNull();
});

test("a failed search prints the tree", () => {
  const { add } = stage({ w: 200, h: 100 });
  add(Button, { text: "Save", name: "save", disabled: true });
  add(Check, { text: "Wrap", selected: true });
  expect(() => screen.getByClass(Button, { text: "Quit" })).toThrow(
    expect.objectContaining({
      code: "ERR_EFL_NOT_FOUND",
      message: `getByClass(Button, { text: 'Quit' }) found nothing.

Efl.Ui.Win { text: 'Stage', geometry: { x: 0, y: 0, w: 200, h: 100 } }
  Efl.Ui.Box { geometry: { x: 0, y: 0, w: 200, h: 100 } }
    Efl.Ui.Button { name: 'save', text: 'Save', disabled: true, geometry: { x: 0, y: 0, w: 200, h: 50 } }
    Efl.Ui.Check { text: 'Wrap', selected: true, geometry: { x: 0, y: 50, w: 200, h: 50 } }
`,
    }),
  );
});

test("several matches are an error where one is expected", () => {
  const { add } = stage();
  add(Button, { text: "OK" });
  add(Check, { text: "OK" });
  for (const query of [screen.getByText, screen.queryByText]) {
    expect(() => query("OK")).toThrow(/found 2 matches.*\n {2}Efl.Ui.Button.*\n {2}Efl.Ui.Check/);
  }
  expect(screen.queryAllByText("Cancel")).toEqual([]);
  expect(() => screen.getAllByText("Cancel")).toThrow("found nothing");
});

test("find waits for a match, and prints the tree if none comes", async () => {
  await expect(screen.findByText("Late", { timeout: 20 })).rejects.toThrow("No window is open");
  const found = screen.findByText("Late");
  await app.idle();
  stage().add(Button, { text: "Late" });
  expect(await found).toBeInstanceOf(Button);
  expect(await screen.findAllByClass(Button)).toHaveLength(1);
  await expect(screen.findByName("x", { timeout: 20 })).rejects.toThrow("text: 'Late'");
});

test("a search through many kinds of widget makes EFL log nothing", async () => {
  const { add } = stage();
  const { Calendar, Datepicker, Frame, Image, Panes, Progressbar, Slider, Tags } = Efl.Ui;
  for (const Widget of [Calendar, Datepicker, Frame, Image, Panes, Progressbar, Slider, Tags]) {
    add(Widget);
  }
  const logged = jest.fn();
  Eina.log.on("message", logged);
  expect(screen.tree()).toContain("Efl.Ui.Tags");
  // Messages reach a listener only after the call that logged them.
  await drawn();
  Eina.log.off("message", logged);
  expect(logged).not.toHaveBeenCalled();
});

test.each([
  [() => screen.getByText(5 as any), "getByText: text must be a string, a RegExp or a function"],
  [() => screen.getByClass("Button" as any), "getByClass: type must be an EFL class"],
  [() => screen.getByClass(Date as any), "getByClass: type must be an EFL class"],
  [() => screen.getByText("a", { nmae: "b" } as any), 'no option "nmae". Did you mean "name"?'],
  [() => within(null), "within: target must be a window or an object in one, not null"],
  [() => within(app as any), "within: target must be a window or an object in one"],
])("a wrong argument is named: %#", (query, message) => {
  expect(query).toThrow(message);
});

test("console.log shows the class, the name and the main properties, but no password", () => {
  const { add } = stage();
  const slider = add(Efl.Ui.Slider, { name: "volume", rangeValue: 0.5 });
  const secret = add(Textbox, { password: true, text: "hunter2" });
  expect(inspect(slider)).toMatch(/^Efl.Ui.Slider { name: 'volume', rangeValue: 0.5, geometry: /);
  expect(inspect(secret)).toContain("text: '********'");
  expect(screen.tree()).not.toContain("hunter2");
});

test.each([
  ["jest", (a, b) => expect(a).toBe(b)],
  ["jest, deeply", (a, b) => expect([a]).toEqual([b])],
  ["node:assert", (a, b) => assert.strictEqual(a, b)],
  ["node:assert, deeply", (a, b) => assert.deepStrictEqual([a], [b])],
])("a failed comparison of widgets is short, in %s", (_, compare) => {
  const { add } = stage();
  const [yes, twin, no] = ["Yes", "Yes", "No"].map((text) => add(Button, { text }));
  const briefly = (pattern) => new RegExp(`^(?=[^]*${pattern})[^]{0,900}$`);
  compare(yes, yes);
  expect(() => compare(yes, no)).toThrow(briefly("text: 'No'"));
  expect(() => compare(yes, null)).toThrow(briefly("text: 'Yes'"));
  expect(() => compare(yes, twin)).toThrow();
});
