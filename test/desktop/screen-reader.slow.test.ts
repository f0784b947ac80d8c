import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { temporaryFolder } from "../support/process";
import { Example } from "../widgets/example";
import { Program } from "../widgets/program";
import { Peer, Session } from "./session";

let desktop: Desktop;
let session: Session;
let reader: Peer;

beforeAll(async () => {
  desktop = await Desktop.start("1200x900");
  session = await Session.start(desktop.env);
  await session.serveAccessibility();
  reader = new Peer(desktop.env);
  await reader.evaluate("listenAsReader()");
});

afterAll(async () => {
  await reader.stop();
  await session.stop();
  await desktop.stop();
});

const ALL = "onScreen().map(spoken)";
const hears = (...events: string[]) =>
  reader
    .reaches("seen", expect.arrayContaining(events))
    .then(() => reader.evaluate("seen.length = 0"));

test("a running program appears when a reader is switched on, and tells what the user does", async () => {
  const program = new Program(desktop);
  try {
    await program.show(`
      app.id = "org.example.Form";
      add(MenuBar, { items: [{ text: "File", items: [{ text: "New" }, { text: "Wrap", checkable: true, checked: true }] }] });
      add(Label, { text: "Name <b>" });
      globalThis.field = add(TextField, { text: "😀a", autoFocus: true });
      add(TextField, { placeholder: "Secret", password: true, text: "abc" });
      add(Efl.Ui.Check, { text: "Agree" });
      add(Efl.Ui.Slider, { i18nName: "Volume", rangeValue: 0.25 });
      add(List, { i18nName: "Fruit", count: 2, row: (index) => ({ text: ["Pear", "Fig"][index] }) });
      add(Efl.Ui.Button, { text: "Go" }).on("clicked", () => seen.push("clicked"));`);
    expect(await reader.evaluate(ALL)).toEqual([]);
    await reader.evaluate("switchReaderOn()");
    await reader.reaches(ALL, [
      'application "Form"',
      expect.stringMatching(/^frame "Test/),
      'menu bar ""',
      'menu item "File"',
      'label "Name <b>"',
      'entry "Name <b>" = 😀a focused',
      'password text "Secret" = •••',
      'check box "Agree"',
      'slider "Volume" = 0.25',
      'list box "Fruit"',
      'list item "Pear"',
      'list item "Fig"',
      'push button "Go"',
    ]);

    await program.type("b");
    await hears("object:text-changed:insert 2 1");
    const field = `onScreen().find((node) => node.get_role_name() === "entry")`;
    await reader.reaches(`${field}.get_caret_offset()`, 3);
    await program.press("Tab", "Tab");
    await hears('focus: check box "Agree" focused');
    await program.press("space");
    await hears("object:state-changed:checked 1 0");
    await program.press("Tab", "Tab", "Down", "Down");
    await hears('focus: list item "Fig" selected focused');
    await program.press("F10", "Down");
    await hears('focus: check menu item "Wrap" checked selected focused');
    await program.press("Escape");
    await reader.evaluate(`onScreen().find((node) => node.get_name() === "Go").do_action(0)`);
    await program.reaches("seen", ["clicked"]);
    await program.evaluate(`void alert(win, "All done", { title: "Saved" })`);
    await hears('focus: push button "OK" focused');
    await reader.reaches(ALL, expect.arrayContaining(['dialog "Saved"', 'label "All done"']));
  } finally {
    await program.stop();
  }
  await program.endsCleanly();
});

const folder = temporaryFolder({ "a.csv": "Name,Sum\nÅsa,1\nBo,2\n", "a.txt": "Some text" });
const NEEDS_NO_NAME = /^(application|menu bar|tool bar|panel|table row|table cell) ""/;

test.each([
  ["data-tool/main", ["a.csv"], "Data tool", ['table column header "Sum"', 'table cell "Åsa"']],
  ["chat/main", [], "Chat", ['entry "Write a message" =  focused', 'push button "Send"']],
  ["editor", ["a.txt"], "Editor", ['menu item "Edit"', 'entry "Document" = Some text focused']],
  ["file-browser", ["."], ".", [expect.stringMatching(/^list item "a.csv/)]],
  [
    "settings",
    [],
    "Settings",
    ['radio button "Dark"', expect.stringMatching(/^spin button "Text size" = \d+/)],
  ],
  ["todo", [], ".", [expect.stringMatching(/^check box "\w/)]],
  ["todo-react", [], ".", [expect.stringMatching(/^check box "\w/)]],
])("each control of the example %s has a role and a name", async (name, files, title, some) => {
  await reader.evaluate("switchReaderOn()");
  await reader.reaches(ALL, []);
  const example = await Example.start(
    desktop,
    name,
    files.map((file) => join(folder, file)),
    title,
  );
  try {
    await reader.reaches(ALL, expect.arrayContaining(some));
    const said: string[] = await reader.evaluate(ALL);
    expect(said.filter((line) => line.includes(' ""') && !NEEDS_NO_NAME.test(line))).toEqual([]);
  } finally {
    await example.stop();
  }
});
