import { join } from "node:path";
import { output, printing, runScript, temporaryFolder } from "../support/process";

let env: Record<string, string>;
beforeAll(async () => {
  const LOCPATH = temporaryFolder();
  await output("localedef", ["-i", "de_DE", "-f", "UTF-8", join(LOCPATH, "de_DE.UTF-8")]);
  env = { LOCPATH, LC_ALL: "de_DE.UTF-8" };
});

const inGerman = (code: string) =>
  runScript(
    `import { click, press, screen, type } from "node-efl/testing";
     import { app, Efl } from "node-efl";
     import { Elm } from "node-efl/legacy";
     import { DataTable } from "node-efl/widgets";
     const win = new Efl.Ui.Win(app, { size: { w: 300, h: 300 } });
     ${code}
     win.delete();`,
    { env },
  );

test.each([
  [
    "Efl.Ui.SpinButton",
    `rangeLimits: { min: 0, max: 5000 }, rangeValue: 1.5, directTextInput: true, formatString: { string: "%1.2f" }`,
    "rangeValue",
  ],
  [
    "Elm.Spinner",
    `minMax: { min: 0, max: 5000 }, value: 1.5, editable: true, labelFormat: "%1.2f"`,
    "value",
  ],
])("%s shows and takes a decimal comma", async (name, properties, value) => {
  const outcome = await inGerman(`
    const spin = (win.content = new ${name}(win, { ${properties} }));
    await screen.findByText("1,50");
    await click(spin);
    await press(win, "Ctrl+A");
    await type(win, "2,75");
    await screen.findByText("2,75");
    await press(win, "Enter");
    console.log(String(spin.${value}));`);
  expect(outcome).toEqual(printing("2.75\n"));
});

test("calendars have German names, and a table a comma", async () => {
  const outcome = await inGerman(`
    const date = { tmYear: 130, tmMon: 2, tmMday: 5, tmSec: 0, tmMin: 0, tmHour: 12, tmWday: 0, tmYday: 0, tmIsdst: 0 };
    const table = new DataTable(win, { count: 1, columns: [{ id: "n", title: "" }], row: () => ({ n: 2024.5 }) });
    const children = [new Efl.Ui.Calendar(win, { date }), new Elm.Calendar(win), table];
    win.content = new Efl.Ui.Box(win, { children });
    await screen.findByText("März 2030");
    await screen.findByText("2024,5");
    console.log(String(screen.getAllByText("Mi").length));`);
  expect(outcome).toEqual(printing("2\n"));
});

test("JavaScript's numbers, and those in markup, keep their point", async () => {
  const outcome = await inGerman(`
    win.content = new Efl.Ui.Spin(win, { rangeValue: 1.5, formatFunc: (value) => value.toFixed(1) });
    await screen.findByText("1.5");
    const text = new Efl.Canvas.Textblock(win, { fontFamily: "Sans", fontSize: 10, size: { w: 200, h: 20 } });
    text.markup = "<align=0.5>x</align>";
    console.log(String(text.cursorCreate().contentGeometry.x > 90));`);
  expect(outcome).toEqual(printing("true\n"));
});
