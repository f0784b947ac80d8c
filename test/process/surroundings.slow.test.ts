import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { printing, run, runScript, startScript, temporaryFolder } from "../support/process";
import { preloadable } from "./preload";

const IMPORT = `const { app, Efl } = require("node-efl");`;
const WINDOW = `
  const win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } });
  const box = (win.content = new Efl.Ui.Box(win));`;
const DRAW_AND_END = `
  box.children = [new Efl.Ui.Button(box), new Efl.Ui.Textbox(box), new Efl.Ui.Image(box)];
  win.once("render,post", () => (console.log("drawn"), win.delete()));`;

describe("a service's user gets a window, and leaves nothing behind", () => {
  test.each([
    ["a home that cannot exist", () => "/dev/null/home"],
    ["a file in place of ~/.run", () => temporaryFolder({ ".run": "" })],
  ])("with no runtime folder and %s", async (_, home) => {
    const env = { HOME: home(), XDG_RUNTIME_DIR: undefined, TMPDIR: temporaryFolder() };
    const code = `${IMPORT} ${WINDOW} ${DRAW_AND_END} console.log(process.env.XDG_RUNTIME_DIR);`;
    expect(await runScript(code, { env })).toMatchObject({
      status: 0,
      stdout: "undefined\ndrawn\n",
    });
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  test("with no folder at all that it can write to", async () => {
    const env = { HOME: "/dev/null/home", XDG_RUNTIME_DIR: undefined, TMPDIR: "/dev/null/tmp" };
    expect(await runScript(IMPORT + WINDOW + DRAW_AND_END, { env })).toMatchObject({
      status: 0,
      stdout: "drawn\n",
    });
  });
});

test("a listener's async context reaches its own work, and no other listener", async () => {
  const outcome = await runScript(`${IMPORT}
    const storage = new (require("node:async_hooks").AsyncLocalStorage)();
    const show = (name) => console.log(name, storage.getStore());
    const [first, later] = [0, 0.05].map((timerInterval) => new Efl.LoopTimer(app, { timerInterval }));
    first.once("timer,tick", () => (storage.enterWith("first"), process.nextTick(show, "its own")));
    first.once("timer,tick", () => show("same event"));
    later.once("timer,tick", () => setImmediate(() => (show("later"), app.quit())));`);
  expect(outcome).toEqual(printing("same event undefined\nits own first\nlater undefined\n"));
});

describe("with descriptors beyond those that select takes", () => {
  const OPEN = `for (let i = 0; i < 1500; i++) require("node:fs").openSync("/dev/null");`;

  test.each([
    ["widgets", IMPORT + WINDOW + OPEN],
    ["the first window and its widgets", IMPORT + OPEN + WINDOW],
  ])("%s are made and drawn", async (_, code) => {
    expect(await runScript(code + DRAW_AND_END)).toEqual(printing("drawn\n"));
  });

  test("an Efl.Io.File throws before it empties its file", async () => {
    const file = join(temporaryFolder({ "notes.txt": "Kept" }), "notes.txt");
    const outcome = await runScript(`${IMPORT} ${OPEN}
      const { O_WRONLY, O_TRUNC } = require("node:fs").constants;
      try {
        new Efl.Io.File(app, { file: ${JSON.stringify(file)}, flags: O_WRONLY | O_TRUNC });
      } catch (error) {
        console.log(error.code);
      }`);
    expect(outcome).toEqual(printing("EMFILE\n"));
    expect(readFileSync(file, "utf8")).toBe("Kept");
  });
});

describe("with no descriptor left under a lowered limit", () => {
  const USE_UP = `
    const fs = require("node:fs");
    const taken = [];
    console.log("start");
    try { for (;;) taken.push(fs.openSync("/dev/null")); } catch {}`;
  const limited = (code: string) =>
    run("sh", ["-c", 'ulimit -n 200 && exec "$0" -e "$1"', process.execPath, code]);
  const attempt = (code: string) => `try { ${code} } catch (error) { console.log(error.code); }`;

  test("widgets are made and drawn", async () => {
    const code = `${IMPORT} ${WINDOW} win.once("render,post", () => { ${USE_UP} ${DRAW_AND_END} });`;
    expect(await limited(code)).toMatchObject({ status: 0, stdout: "start\ndrawn\n" });
  });

  test("a file and a socket throw", async () => {
    const outcome = await limited(`${IMPORT}
      const server = new Efl.Net.ServerTcp(app);
      ${USE_UP}
      ${attempt(`new Efl.Io.File(app, { file: "package.json" })`)}
      ${attempt(`server.serve("127.0.0.1:0")`)}`);
    expect(outcome).toMatchObject({ status: 0, stdout: "start\nEMFILE\nEMFILE\n" });
  });

  test("the first window throws, and works once files are closed", async () => {
    const outcome = await limited(`${IMPORT} ${USE_UP} ${attempt("new Efl.Ui.Win(app)")}
      taken.forEach((descriptor) => fs.closeSync(descriptor));
      ${WINDOW} ${DRAW_AND_END}`);
    expect(outcome).toEqual(printing("start\nERR_EFL_INIT\ndrawn\n"));
  });
});

test("where Ecore runs GLib's sources, a timer and another thread's source fire", async () => {
  const env = { LD_PRELOAD: await preloadable("glib", "ecore", "glib-2.0") };
  const { child, printed, outcome } = startScript(
    `${IMPORT} app.timeout(1000); setTimeout(() => console.log("Node's timer"), 1);`,
    { env, timeout: 20_000 },
  );
  await printed("from a thread").finally(() => child.kill());
  expect((await outcome).stdout.split("\n").sort()).toEqual([
    "",
    "Node's timer",
    "from a thread",
    "timer",
  ]);
});

test("a refusal throws on a system that cannot walk the stack", async () => {
  const env = { LD_PRELOAD: await preloadable("no-backtrace") };
  const { stderr } = await runScript(`${IMPORT} ${WINDOW} new Efl.Ui.Slider(box).rangeStep = -1;`, {
    env,
  });
  expect(stderr).toMatch(/Slider\.rangeStep: Wrong param[^]*ERR_EFL_REFUSED/);
});
