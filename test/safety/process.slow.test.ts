import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  printing,
  ROOT,
  run,
  runScript,
  startScript,
  temporaryFolder,
  until,
} from "../support/process";

const WINDOW = `
  const win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } });
  const box = (win.content = new Efl.Ui.Box(win));`;
const PRELUDE = `const { app, Efl } = require("node-efl"); ${WINDOW}`;

describe("with a window open", () => {
  const progress = `
    const seen = [await Promise.resolve("promise")];
    seen.push(await timers.setTimeout(10, "timeout"), await timers.setImmediate("immediate"));
    seen.push(JSON.parse(await fs.readFile("package.json", "utf8")).name);
    const server = net.createServer((socket) => socket.end("socket")).listen(0, "127.0.0.1");
    await events.once(server, "listening");
    seen.push(String(await events.once(net.connect(server.address().port, "127.0.0.1"), "data")));
    server.close();
    await app.timeout(0.01);
    console.log(seen.join(" "));
    win.delete();`;
  const modules = Object.entries({
    timers: "timers/promises",
    fs: "fs/promises",
    net: "net",
    events: "events",
  });
  const expected = printing("promise timeout immediate node-efl socket\n");
  const requires = modules.map(([name, path]) => `const ${name} = require("node:${path}");`);

  test("promises, timers, files and sockets make progress in CommonJS", async () => {
    const code = `${PRELUDE} { ${requires.join("")} (async () => { ${progress} })(); }`;
    expect(await runScript(code)).toEqual(expected);
  });

  test("and in an ES module with top-level await", async () => {
    const imports = modules.map(([name, path]) => `import ${name} from "node:${path}";`);
    const code = `import { app, Efl } from "node-efl"; ${imports.join("")} ${WINDOW} ${progress}`;
    expect(await runScript(code)).toEqual(expected);
  });

  test.each([
    ["an idle listener", `app.on("idle", () => void app.time);`],
    ["a timer with no interval", `new Efl.LoopTimer(win, { timerInterval: 0 });`],
    ["jobs without end", `(async () => { while (!win.deleted) await app.job(); })();`],
    [
      "a layout that never settles",
      `const child = new Efl.Canvas.Rectangle(win); box.pack(child);
       let w = 0; win.on("render,post", () => (child.hintSizeMin = { w: w++ % 50, h: 1 }));`,
    ],
  ])("and beside %s", async (_, busy) => {
    const code = `${PRELUDE} { ${busy} } { ${requires.join("")} (async () => { ${progress} })(); }`;
    expect(await runScript(code)).toEqual(expected);
  });

  test.each([
    ["", ""],
    [
      " with listeners on the loop",
      `app.on("idle,enter", () => {}).on("idle,exit", () => win.size);`,
    ],
  ])("an idle program%s has no wake-ups", async (_, listeners) => {
    // V8 would wake up by itself to shrink its heap.
    const { child, printed, outcome } = startScript(`
      require("node:v8").setFlagsFromString("--no-memory-reducer");
      ${PRELUDE} ${listeners}
      box.pack(new Efl.Ui.Button(box, { text: "Idle" }));
      win.once("render,post", () => console.log("drawn"));`);
    await printed("drawn");
    // The main thread's sleeps, and its CPU time in case that it never sleeps.
    const activity = () => [
      /^voluntary_ctxt_switches:\s+(\d+)/m.exec(
        readFileSync(`/proc/${child.pid}/status`, "utf8"),
      )![1],
      ...readFileSync(`/proc/${child.pid}/task/${child.pid}/stat`, "utf8").split(" ").slice(13, 15),
    ];
    const isStillForASecond = async () => {
      const before = String(activity());
      await sleep(1100);
      return String(activity()) === before;
    };
    await until(isStillForASecond, 6000).finally(() => child.kill());
    expect(await outcome).toMatchObject({ signal: "SIGTERM", stderr: "" });
  });
});

test("a program's listener that uses what it has deleted is reported, and an override's is not", async () => {
  const outcome = await runScript(`${PRELUDE}
    const { subscribeInternally } = require("./dist/lib/runtime/extend");
    process.on("uncaughtException", (error) => console.log("caught", error.message));
    const [first, second, third] = [1, 2, 3].map(() => new Efl.Ui.Button(box));
    first.on("size,changed", () => { first.delete(); first.text; });
    subscribeInternally(second, "size,changed", () => { second.delete(); second.size; });
    subscribeInternally(third, "size,changed", () => { throw new Error("another fault"); });
    for (const button of [first, second, third]) button.size = { w: 7, h: 7 };
    app.quit();`);
  const deleted = "Efl.Ui.Button.text: the object has been deleted";
  expect(outcome).toEqual(printing(`caught ${deleted}\ncaught another fault\n`));
});

test("a listener that throws reaches uncaughtException, and the program goes on", async () => {
  const outcome = await runScript(`${PRELUDE}
    process.on("uncaughtException", (error) => console.log("caught", error.message));
    const timer = new Efl.LoopTimer(app, { timerInterval: 0.001 });
    timer.once("timer,tick", () => { throw new Error("from EFL's loop"); });
    timer.once("timer,tick", () => console.log("the next listener"));
    timer.once("timer,tick", () => setImmediate(() => {
      box.on("size,changed", () => { throw new Error("from a call"); });
      box.size = { w: 7, h: 7 };
      console.log("after the call");
      app.quit();
    }));`);
  expect(outcome).toEqual(
    printing("the next listener\ncaught from EFL's loop\nafter the call\ncaught from a call\n"),
  );
});

describe("with windows open and futures pending", () => {
  const busy = `${PRELUDE}
    new Efl.Ui.Win(app);
    box.pack(new Efl.Ui.Textbox(box, { text: "Open" }));
    app.timeout(100);
    const files = new Efl.Io.Manager(app);
    for (let i = 0; i < 8; i++) files.ls("/usr/lib", () => {});
    const timer = new Efl.LoopTimer(app, { timerInterval: 0.001 });`;

  test.each([
    ["at once", "process.exit(7)"],
    ["from a listener", `timer.on("timer,tick", () => process.exit(7))`],
    ["while a frame is drawn", `win.on("render,pre", () => process.exit(7))`],
    [
      "with an exit listener that uses EFL",
      `process.on("exit", () => { box.children[0].text = "Bye"; win.delete(); });
       timer.on("timer,tick", () => process.exit(7))`,
    ],
  ])("process.exit() %s gives its status", async (_, exit) => {
    expect(await runScript(`${busy} ${exit}`)).toEqual({ ...printing(""), status: 7 });
  });

  test.each([
    ["at the top level", `throw new Error("Boom")`],
    ["in a listener", `timer.on("timer,tick", () => { throw new Error("Boom"); })`],
    ["after an await", `app.job().then(() => { throw new Error("Boom"); })`],
  ])("an uncaught error %s gives status 1", async (_, fail) => {
    const outcome = await runScript(`${busy} ${fail}`);
    expect(outcome).toMatchObject({ status: 1, signal: null });
    expect(outcome.stderr).toMatch(/^Error: Boom$/m);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)("%s ends the process", async (signal) => {
    const { child, printed, outcome } = startScript(
      `${busy} app.job().then(() => console.log("up"))`,
    );
    await printed("up");
    child.kill(signal);
    expect(await outcome).toMatchObject({ status: null, signal, stderr: "" });
  });

  test("handlers of signals run, whether added before EFL started or after", async () => {
    const { child, printed, outcome } = startScript(`
      process.on("SIGINT", () => console.log("interrupted"));
      ${busy}
      process.on("SIGTERM", () => { console.log("asked to end"); app.quit(5); });
      console.log("up");`);
    await printed("up");
    child.kill("SIGINT");
    await printed("interrupted");
    child.kill("SIGTERM");
    expect(await outcome).toEqual({ ...printing("up\ninterrupted\nasked to end\n"), status: 5 });
  });
});

test("child_process reports every exit", async () => {
  const outcome = await runScript(`
    const { spawn, spawnSync } = require("node:child_process");
    const exitOf = (code) =>
      new Promise((resolve) => spawn("sh", ["-c", "sleep 0.1; exit " + code]).on("exit", resolve));
    const exits = [exitOf(0)];
    ${PRELUDE}
    for (let code = 1; code < 30; code++) exits.push(exitOf(code));
    Promise.all(exits).then((codes) => {
      console.log(codes.every((code, at) => code === at), spawnSync("sh", ["-c", "exit 9"]).status);
      win.delete();
    });`);
  expect(outcome).toEqual(printing("true 9\n"));
});

test("closed standard streams do no harm", async () => {
  const program = `${PRELUDE}
    require("node-efl").Eina.log.level = "debug";
    box.pack(new Efl.Ui.Button(box));
    win.once("render,post", () => app.idle().then(() => app.quit(4)));`;
  const closedFromTheStart = run("sh", [
    "-c",
    '"$0" -e "$1" <&- >&- 2>&-',
    process.execPath,
    program,
  ]);
  const closedByTheReader = startScript(program);
  for (const stream of closedByTheReader.child.stdio) stream?.destroy();
  expect(await closedFromTheStart).toMatchObject({ status: 4 });
  expect(await closedByTheReader.outcome).toMatchObject({ status: 4 });
});

describe("several jest files in one run use the binding", () => {
  const file = `
    const { app, Efl, EflError } = require(${JSON.stringify(join(ROOT, "dist", "lib"))});
    test("values belong to this file's realm", async () => {
      // Left open, with a listener and a future, for the next file to find.
      const win = new Efl.Ui.Win(app, { size: { w: 30, h: 20 } });
      app.on("idle,enter", () => win.size).timeout(100);
      const box = new Efl.Ui.Box(win);
      box.pack(new Efl.Ui.Button(box));
      expect(win.size).toStrictEqual({ w: 30, h: 20 });
      expect(box.children).toStrictEqual([expect.any(Efl.Ui.Button)]);
      expect(app.job()).toBeInstanceOf(Promise);
      const failure = await new Efl.Io.Manager(app).stat("/absent").catch((error) => error);
      expect(failure).toBeInstanceOf(Error);
      expect(failure).toBeInstanceOf(EflError);
      expect(() => (win.text = 1)).toThrow(TypeError);
      expect(() => box.unpack(new Efl.Ui.Button(box))).toThrow(Error);
    });`;

  test.each(["--runInBand", "--maxWorkers=2"])("%s", async (mode) => {
    const rootDir = temporaryFolder({
      ...Object.fromEntries([1, 2, 3, 4].map((number) => [`${number}.test.js`, file])),
      // Loading node-efl once more closes what the last file has left open.
      "last.js": `module.exports = () => void require(${JSON.stringify(ROOT)});`,
    });
    const globalTeardown = "./last.js";
    const config = JSON.stringify({ rootDir, globalTeardown, transform: {}, cache: false });
    const jest = join(ROOT, "node_modules", "jest", "bin", "jest.js");
    const { status, stderr } = await run(process.execPath, [jest, mode, "--config", config]);
    expect(stderr).toMatch(/Tests: +4 passed, 4 total/);
    expect(stderr).not.toMatch(/^EFL /m);
    expect(status).toBe(0);
  });
});

test("with too many files open for EFL's select, loading throws", async () => {
  const { status, stderr } = await runScript(`
    for (let i = 0; i < 1024; i++) require("node:fs").openSync("/dev/null");
    require("node-efl");`);
  expect(stderr).toMatch(/EFL could not start.*too many files are open/);
  expect(status).toBe(1);
});
