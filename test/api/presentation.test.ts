import assert from "node:assert";
import { Efl } from "node-efl";
import { printing, runScript, start } from "../support/process";
import { useWindow } from "./window";

const win = useWindow();

// A button is a proxy, because it has a deleter, and a rectangle is not.
const CLASSES = [Efl.Ui.Button, Efl.Canvas.Rectangle];

function messageOf(failing: () => void): string {
  try {
    failing();
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error("It did not throw");
}

describe.each(CLASSES)("%p", (Class) => {
  test("shows nothing to a spread or to JSON", () => {
    const object = new Class(win());
    expect(Reflect.ownKeys({ ...object })).toEqual([]);
    expect(JSON.stringify({ object })).toBe('{"object":{}}');
  });

  test("is deeply equal to itself, and not to another that looks the same", () => {
    const [one, other] = [new Class(win()), new Class(win())];
    assert.deepStrictEqual([one], [one]);
    assert.notDeepStrictEqual([one], [other]);
    assert.notDeepEqual([one], [other]);
    expect([one]).toEqual([one]);
    expect([one]).not.toEqual([other]);
  });

  test("takes one line in the report of a failed assertion", () => {
    const [one, other] = [new Class(win(), { name: "one" }), new Class(win(), { name: "other" })];
    const ofNode = messageOf(() => assert.deepStrictEqual([one], [other]));
    const ofJest = messageOf(() => expect([one]).toEqual([other]));
    expect(ofNode).toMatch(new RegExp(`#\\d+ Efl\\.\\w+\\.${Class.name} \\{ name: 'other'`));
    expect(ofJest).toContain(`${Class.name} { name: 'other'`);
    for (const report of [ofNode, ofJest]) expect(report.split("\n").length).toBeLessThan(12);
  });
});

test("JSON shows the fields of a subclass", () => {
  class Counted extends Efl.Ui.Button {
    count = 1;
  }
  expect(JSON.stringify(new Counted(win()))).toBe('{"count":1}');
});

test("a debugger names an object by its class", async () => {
  const outcome = await runScript(`
    const { app, Efl } = require("node-efl");
    const session = new (require("node:inspector").Session)();
    session.connect();
    const win = new Efl.Ui.Win(app);
    for (const expression of ["app", "new Efl.LoopTimer(win, { timerInterval: 9 })", "win", "win.parent"]) {
      session.post("Runtime.evaluate", { expression }, (_, { result }) => console.log(result.description));
    }
    win.delete();`);
  expect(outcome).toEqual(printing("App\nLoopTimer\nProxy(Win)\nCanvas\n"));
});

test("the REPL shows an object as console.log does", async () => {
  const { child, outcome } = start(process.execPath, ["--interactive"]);
  child.stdin!.end(`const { app, Efl } = require("node-efl");
    new Efl.Ui.Button(new Efl.Ui.Win(app), { text: "Go" })
    .exit\n`);
  expect((await outcome).stdout).toMatch(/> Efl\.Ui\.Button \{ text: 'Go', geometry: .* \}\n/);
});
