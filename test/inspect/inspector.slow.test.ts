import { app, appearance, Efl } from "node-efl";
import { openInspector } from "node-efl/inspect";
import { click, drawn, hover, press, screenshot, type, waitFor, within } from "node-efl/testing";
import { Column, ComboBox, Label, TextArea, TextField, Tree } from "node-efl/widgets";
import { colorsOf } from "../support/pixels";
import { printing, runScript } from "../support/process";
import { listenTo } from "../testing/stage";
import { program, setUp } from "./program";

setUp();

const PATIENCE = { timeout: 15_000 };

async function inspect(object?: Efl.Object) {
  const window = openInspector(object);
  await drawn();
  const inside = within(window);
  const rows = within(inside.getByClass(Tree));
  const named = (Class: any, name: string): Promise<any> =>
    waitFor(
      () => inside.queryAllByClass(Class).find((one: any) => one.i18nName === name) ?? null,
      PATIENCE,
    );
  const replace = async (field: TextField, text: string) => {
    await click(field);
    expect(field.focused).toBe(true);
    field.select();
    await press(field, "Backspace");
    await type(field, text);
  };
  const filter = (text: string) =>
    replace(
      inside.getAllByClass(TextField).find((one) => /^Filter/.test(one.placeholder))!,
      text,
    );
  return {
    window,
    inside,
    rows,
    named,
    filter,
    shows: (text: string | RegExp) => inside.findAllByText(text, PATIENCE),
    hasChosen: (title: string) => inside.findByClass(Label, { text: title, ...PATIENCE }),
    async edit(name: string, text: string) {
      await filter(name.split(".")[0]);
      const field: TextField = await named(TextField, name);
      await replace(field, `${text}\n`);
      return field;
    },
  };
}

async function isOutlinedAt(win: Efl.Ui.Win, { x, y }: { x: number; y: number }) {
  return (await colorsOf(win))(x, y) === "ff0090";
}

test("the tree follows the program, and does not show the inspector", async () => {
  const { column, label } = await program();
  const { rows } = await inspect();
  await rows.findByText("Label #status 'Ready'");
  label.text = "<b>Busy";
  column.pack(new TextField(column, { text: "secret", password: true }));
  new Efl.Ui.Win(app, { text: "Second" });
  await rows.findByText("Label #status '<b>Busy'", PATIENCE);
  await rows.findByText("TextField");
  expect(rows.getAllByText(/Win/).map((row: any) => row.text)).toHaveLength(2);
  label.delete();
  await waitFor(() => rows.queryByText(/#status/) === null, PATIENCE);
});

test("a second call gives the open window, and one after closing a new one", async () => {
  const first = openInspector();
  expect(openInspector()).toBe(first);
  first.emit("delete,request");
  expect(first.deleted).toBe(true);
  expect(openInspector().deleted).toBe(false);
});

test("the outline follows the chosen widget, and closing leaves no trace", async () => {
  const { win, column, quit } = await program();
  const children = () => [...win.childrenIteratorNew()].length;
  const [picture, count] = [await screenshot(win), children()];
  const { window, rows, inside, hasChosen } = await inspect();
  await click(await rows.findByText("Efl.Ui.Button 'Quit'"));
  await hasChosen("Efl.Ui.Button 'Quit'");
  const before = quit.position;
  expect(await isOutlinedAt(win, before)).toBe(true);
  column.gap = 40;
  await drawn();
  expect([await isOutlinedAt(win, before), await isOutlinedAt(win, quit.position)]).toEqual([
    false,
    true,
  ]);
  column.gap = 0;

  await click(inside.getByText("Pick"));
  window.delete();
  expect((await screenshot(win)).equals(picture)).toBe(true);
  expect(children()).toBe(count);
  const heard = [listenTo(quit, "clicked"), listenTo(win, "pointer,down")];
  await click(quit);
  for (const listener of heard) expect(listener).toHaveBeenCalledTimes(1);
  expect(appearance.mode).toBe("light");
});

test("picking chooses what is clicked, and the program hears none of it", async () => {
  const { win, save, quit } = await program();
  quit.disabled = true;
  const heard = jest.fn();
  save.on("clicked", heard).on("pointer,down", heard).on("pointer,up", heard);
  win.on("pointer,down", heard).on("pointer,up", heard);
  const { inside, hasChosen } = await inspect();
  for (const button of [save, quit]) {
    await click(inside.getByText("Pick"));
    await hover(button);
    expect(await isOutlinedAt(win, button.position)).toBe(true);
    await click(button);
    await hasChosen(`Efl.Ui.Button '${button.text}'`);
  }
  expect(heard).not.toHaveBeenCalled();
  await click(save);
  expect(heard).toHaveBeenCalledTimes(5);
});

test.each(["program", "inspector"])("Escape in the %s cancels picking", async (where) => {
  const { win, save } = await program();
  save.grabFocus();
  const [keys, clicks] = [listenTo(save, "key,down"), listenTo(save, "clicked")];
  win.on("key,down", keys);
  const { window, inside } = await inspect();
  await click(inside.getByText("Pick"));
  await press(where === "program" ? win : window, "Escape");
  expect(keys).not.toHaveBeenCalled();
  await click(save);
  expect(clicks).toHaveBeenCalledTimes(1);
  inside.getByText("Nothing is selected");
  await press(win, "Escape");
  expect(keys).toHaveBeenCalled();
});

test("text, numbers, sizes, colours, booleans and enums are edited in place", async () => {
  const { save, row } = await program();
  const { edit, filter, named, inside } = await inspect(save);
  await edit("text", '<b>& "1"');
  await edit("name", "12");
  await edit("grow", "2,5");
  await edit("hintSizeMin.h", "70");
  await edit("color", "tomato");
  await filter("disabled");
  await click(await named(Efl.Ui.Check, "disabled"));
  const { text, name, grow, hintSizeMin, color, disabled } = save;
  expect({ text, name, grow, hintSizeMin, color, disabled }).toEqual({
    text: '<b>& "1"',
    name: "12",
    grow: 2.5,
    hintSizeMin: { w: 250, h: 70 },
    color: { r: 255, g: 99, b: 71, a: 255 },
    disabled: true,
  });
  await filter("pointerMode");
  await click(await named(ComboBox, "pointerMode"));
  await click(await inside.findByText("NoGrab"));
  expect(save.pointerMode).toBe(Efl.Input.ObjectPointerMode.NoGrab);

  openInspector(row);
  await edit("padding", "{ x: 3, top: 4 }");
  await edit("background", "card");
  expect([row.padding, row.background]).toEqual([{ x: 3, top: 4 }, "card"]);
  await edit("background", "");
  expect(row.background).toBeNull();
});

test("a wrong value shows the error and changes nothing, and Escape takes it back", async () => {
  const { row } = await program();
  const { edit, shows, inside } = await inspect(row);
  const field = await edit("gap", "wide");
  await shows("Row.gap: value must be a number, not 'wide'");
  expect([row.gap, field.invalid, field.text]).toEqual([8, true, "wide"]);
  await press(field, "Escape");
  await waitFor(() => field.text === "8", PATIENCE);
  expect(inside.queryByText(/must be/)).toBeNull();
  row.gap = 11;
  await waitFor(() => field.text === "11", PATIENCE);
});

test("a text keeps its lines when it is edited, and a password is not shown", async () => {
  const { column, label } = await program();
  label.text = "one\ntwo";
  const { filter, named, shows, inside } = await inspect(label);
  await filter("text");
  const area: TextArea = await named(TextArea, "text");
  area.select(3);
  await type(area, "!\n");
  expect(label.text).toBe("one!\ntwo");
  const field = new TextField(column, { text: "secret", password: true });
  field.select();
  openInspector(field);
  await shows("********");
  expect(inside.queryAllByText(/secret/)).toEqual([]);
});

test("the child that forces the least size is named", async () => {
  const { win } = await program();
  const { shows } = await inspect(win);
  await shows(/^Least width 378: .* Efl.Ui.Button 'Save', which needs 250: its hintSizeMin/);
});

test("a subclass's getters run only when the user asks", async () => {
  const getter = jest.fn(() => 41);
  class Counter extends Column {
    get count() {
      return getter();
    }
    override get gap() {
      return getter();
    }
    override set gap(gap) {
      super.gap = gap;
    }
  }
  const { column } = await program();
  const counter = new Counter(column);
  column.pack(counter);
  const { named, shows } = await inspect(counter);
  const read = await named(Efl.Ui.Button, "Read count");
  await named(TextField, "gap");
  expect(getter).not.toHaveBeenCalled();
  await click(read);
  await shows("41");
  expect(getter).toHaveBeenCalledTimes(1);
});

test("it survives the end of what it shows, during an edit and while picking", async () => {
  const { win, row, save, label } = await program();
  const { filter, named, inside, shows, rows } = await inspect(save);
  await filter("name");
  const field = await named(TextField, "name");
  await type(field, "half");
  row.delete();
  await shows("The selected object has been deleted");
  await click(inside.getByText("Pick"));
  await hover(label);
  win.delete();
  await shows("No window is open");

  const next = await program();
  await rows.findByText("Efl.Ui.Button 'Quit'", PATIENCE);
  await click(next.quit);
  await inside.findByClass(Label, { text: "Efl.Ui.Button 'Quit'", ...PATIENCE });
});

describe("the process", () => {
  const PROGRAM = `const { app, Efl } = require("node-efl");
    const win = new Efl.Ui.Win(app, { size: { w: 99, h: 99 } });
    const inspector = require("node-efl/inspect").openInspector(win);`;

  test.each(["win.delete()", "win.visible = false"])("ends after %s", async (end) => {
    const code = `${PROGRAM} setTimeout(() => (${end}, console.log("closed")), 400).unref();`;
    expect(await runScript(code)).toEqual(printing("closed\n"));
  });

  test("quits with the program's last window, and not with the inspector", async () => {
    const code = `${PROGRAM}
      Efl.Ui.Win.exitOnAllWindowsClosed = 7;
      inspector.delete();
      setTimeout(() => {
        console.log(win.deleted);
        require("node-efl/inspect").openInspector();
        win.delete();
      }, 50);`;
    expect(await runScript(code)).toEqual({ ...printing("false\n"), status: 7 });
  });
});
