import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { bindgen, printing, ROOT, run, writeFiles } from "../support/process";
import { tsc } from "../support/projects";
import { releasedProject } from "./release";

jest.setTimeout(300_000);

/** Preloaded into an example: waits until it shows some texts, and then closes its window. */
const WATCHER = `
  if (require("node:worker_threads").isMainThread) {
    const { screen } = require("node-efl/testing");
    const { Efl } = require("node-efl");
    const shown = (text) => screen.findAllByText(text, { timeout: 100_000 });
    (async () => {
      for (const text of JSON.parse(process.env.TEXTS)) await shown(text);
      screen.getByClass(Efl.Ui.Win).emit("delete,request");
      console.log("shown");
    })();
  }`;

describe("the released examples", () => {
  const cwd = releasedProject("examples");
  symlinkSync(join(ROOT, "node_modules", "react"), join(cwd, "node_modules", "react"));
  writeFiles(cwd, {
    "watcher.js": WATCHER,
    "files/note.txt": "Dear reader",
    "tasks.json": JSON.stringify([{ text: "Buy milk", done: false }]),
  });

  let compiled: unknown;
  beforeAll(async () => void (compiled = await tsc(cwd, "--noEmit", "false")));

  test("compile", () => expect(compiled).toEqual(printing("")));

  test.each([
    ["todo.js tasks.json", ["To do", "Buy milk", "1 of 1 left"]],
    ["todo-react.js tasks.json", ["To do", "Buy milk", "1 of 1 left"]],
    ["settings.js", ["Settings", "100 %", "Save"]],
    ["editor.js files/note.txt", ["note.txt - Editor", "Dear reader"]],
    ["file-browser.js files", ["files - Files", "note.txt"]],
    ["worker.js", ["Worker", "Done"]],
    ["kiosk/main.js", ["Harbour weather", "Live"]],
    ["gallery/main.js", ["Gallery: Buttons", "Large data", "Ready"]],
  ])("%s shows %j, and ends with its window", async (command, texts) => {
    const args = ["--require", "./watcher.js", ...command.split(" ")];
    const env = { TEXTS: JSON.stringify(texts) };
    expect(await run(process.execPath, args, { cwd, env, timeout: 200_000 })).toEqual(
      printing("shown\n"),
    );
  });
});

test("the released own-library example binds, compiles and runs", async () => {
  const cwd = releasedProject("examples/own-library");
  const bind = require(join(cwd, "package.json")).scripts.bind.split(" ").slice(1);
  expect(await bindgen(bind, { cwd })).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("warning"),
  });
  expect(await tsc(cwd)).toEqual(printing(""));
  expect(await run(process.execPath, ["main.js"], { cwd })).toEqual(
    printing("10 of 10, with 2 left over\n"),
  );
});
