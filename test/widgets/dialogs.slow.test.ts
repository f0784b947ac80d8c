import { join } from "node:path";
import { temporaryFolder } from "../support/process";
import { useProgram } from "./program";

const program = useProgram();

/** Opens a dialog. What it settles with ends up in `seen`. */
async function open(call: string, before = "") {
  await program().show(before);
  await program().evaluate(`
    ${call}.then((answer) => seen.push(answer ?? String(answer)), (error) => seen.push(error.name));
    settled()
  `);
}

test.each([
  [`alert(win, "Hello")`, ["Return"], "undefined"],
  [`confirm(box, "Sure?")`, ["Return"], true],
  [`confirm(win, "Sure?")`, ["Escape"], false],
  [`confirm(win, "Sure?")`, ["Tab", "Return"], false],
  [`ask(win, "Which?", ["a", "b", "c"])`, ["Return"], "c"],
  [`ask(win, "Which?", ["a", "b", "c"])`, ["Left", "space"], "b"],
  [`ask(win, "Which?", ["a", "b", "c"])`, ["Escape"], "null"],
  [`prompt(win, "Name", { value: "<b>" })`, ["Return"], "<b>"],
  [`prompt(win, "Name", { value: "old" })`, ["n", "e", "w", "Return"], "new"],
  [`prompt(win, "Name")`, ["a", "Escape"], "null"],
])("%s after %j gives %j", async (call, keys, answer) => {
  await open(call);
  await program().press(...keys);
  await program().reaches("seen", [answer]);
});

test("a dialog blocks shortcuts and clicks, and hands the focus back", async () => {
  const p = program();
  await open(
    `confirm(win, "Sure?")`,
    `add(MenuBar, { items: [{ text: "Go", shortcut: "F5", action: () => seen.push("go") }] });
     add(Efl.Ui.Textbox);
     Efl.Ui.Focus.Util.focus((field = add(Efl.Ui.Textbox, { text: "" })));`,
  );
  await p.click(30, 12);
  await p.press("F5", "a", "Escape");
  await p.press("F5", "b");
  await p.reaches("[seen, field.text]", [[false, "go"], "b"]);
});

test("a dialog gives way to a newer one, and comes back as it was", async () => {
  const p = program();
  await open(`prompt(win, "Name")`, `field = add(Efl.Ui.Textbox, { text: "" })`);
  await p.press("a");
  await p.evaluate(`void confirm(win, "Sure?").then((answer) => seen.push(answer)); settled()`);
  await p.press("x", "Return");
  await p.press("b", "Return");
  await p.click(100, 240);
  await p.press("c");
  await p.reaches("[seen, field.text]", [[true, "ab"], "c"]);
});

test("deleting the window dismisses a dialog, and a signal aborts it", async () => {
  const p = program();
  await open(`openFile(win)`);
  await p.evaluate("win.delete()");
  await p.reaches("seen", ["null"]);

  await open(`prompt(win, "Name", { signal: stop.signal })`, "stop = new AbortController()");
  await p.evaluate("stop.abort()");
  await p.reaches("seen", ["AbortError"]);
  await open(`alert(win, "Hello", { signal: AbortSignal.abort() })`);
  await p.reaches("seen", ["AbortError"]);
});

test("bad arguments reject, and leave no dialog in the way", async () => {
  const p = program();
  await p.show(`field = add(Efl.Ui.Textbox, { text: "" })`);
  const calls = {
    [`alert(null, "Hello")`]: /alert: parent/,
    [`alert(win, 1)`]: /alert: message/,
    [`ask(win, "Which?", [])`]: /ask: answers/,
    [`ask(win, "Which?", [1])`]: /must be a string/,
    [`confirm(win, "Sure?", { ok: 1 })`]: /confirm: ok must be a string/,
    [`confirm(win, "Sure?", null)`]: /confirm: options must be an object/,
    [`prompt(win, "Name", { signal: new AbortController() })`]: /prompt: signal must be/,
    [`openFile(win, { extensions: "png" })`]: /openFile: extensions/,
  };
  for (const [call, message] of Object.entries(calls)) {
    await expect(p.evaluate(call)).rejects.toThrow(message);
  }
  await p.click(100, 240);
  await p.press("a");
  await p.reaches("field.text", "a");
});

describe("file dialogs", () => {
  const folder = temporaryFolder({
    "sub/inner.txt": "",
    "<b>.txt": "",
    "b.PNG": "",
    "c.txt": "",
    ".hidden": "",
  });
  const at = (name: string) => join(folder, name);
  const options = (more = {}) => JSON.stringify({ folder, ...more });
  const enter = async (text: string) => {
    await program().press("ctrl+a");
    await program().type(`${text}\n`);
  };

  test("openFile takes only a file that exists, by list or by typing", async () => {
    const p = program();
    await open(`openFile(win, ${options()})`);
    await p.press("shift+Tab", "Down", "Down", "Return");
    await p.reaches("seen", [at("<b>.txt")]);

    await open(`openFile(win, ${options()})`);
    await enter("missing.txt");
    await enter("sub");
    await enter("inner.txt");
    await p.reaches("seen", [at("sub/inner.txt")]);
  });

  test("extensions narrow the list", async () => {
    await open(`openFile(win, ${options({ extensions: ["png"] })})`);
    await program().press("shift+Tab", "End", "Return");
    await program().reaches("seen", [at("b.PNG")]);
  });

  test("openFiles gives every selected file", async () => {
    await open(`openFiles(win, ${options()})`);
    await program().press("shift+Tab", "ctrl+a", "Return");
    await program().reaches("seen", [["<b>.txt", "b.PNG", "c.txt"].map(at)]);
  });

  test("openFolder gives the selected folder, or else the one that it shows", async () => {
    await open(`openFolder(win, ${options()})`);
    await program().press("shift+Tab", "End", "Tab", "Return");
    await program().reaches("seen", [at("sub")]);
    await open(`openFolder(win, ${options({ folder: at("sub") })})`);
    await program().press("alt+Up", "Return");
    await program().reaches("seen", [folder]);
  });

  test("saveFile asks before it accepts a file that exists", async () => {
    const p = program();
    await open(`saveFile(win, ${options({ name: "c.txt" })})`);
    await p.press("Return");
    await p.press("Escape");
    await enter("nowhere/new.txt");
    await enter("sub/new.txt");
    await p.reaches("seen", [at("sub/new.txt")]);

    await open(`saveFile(win, ${options({ name: "c.txt" })})`);
    await p.press("Return");
    expect(await p.evaluate("seen")).toEqual([]);
    await p.press("Return");
    await p.reaches("seen", [at("c.txt")]);
  });

  test("a folder that cannot be read leaves the dialog usable", async () => {
    await open(`openFile(win, ${options({ folder: at("missing") })})`);
    await enter(at("c.txt"));
    await program().reaches("seen", [at("c.txt")]);
  });
});
