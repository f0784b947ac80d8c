import { once } from "node:events";
import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { WebSocket, WebSocketServer } from "ws";
import { Desktop } from "../support/desktop";
import { printing, run, until } from "../support/process";
import { COUNTER, DevSession, startCounter } from "./dev-session";

jest.setTimeout(180_000);

test("TypeScript runs with its own paths, arguments and workers, and dev ends with it", async () => {
  const files = {
    "package.json": '{ "node-efl": { "id": "org.example.Fruit" } }',
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/kinds.ts": "export enum Kind { Pear = 7 }",
    "src/work.ts": `import { parentPort } from "node:worker_threads";
      import { Kind } from "./kinds.js";
      parentPort!.postMessage(Kind.Pear as number);`,
    "src/main.ts": `import { once } from "node:events";
      import { basename } from "node:path";
      import { Worker } from "node:worker_threads";
      import { app, Efl } from "node-efl";
      import { Kind } from "@/kinds";
      using win = new Efl.Ui.Win(app, { text: Kind[7] });
      const [answer] = await once(new Worker(new URL("./work.js", import.meta.url)), "message");
      const names = [__dirname, import.meta.filename].map((path) => basename(path));
      console.log(app.id, win.text, answer, ...names, require("node:os").EOL.length, process.argv.slice(2));`,
  };
  const dev = new DevSession(files, ["src/main.ts", "--", "--help", "a $b"]);
  expect(await dev.running.outcome).toEqual(
    printing("org.example.Fruit Pear 7 src main.ts 1 [ '--help', 'a $b' ]\n"),
  );
});

test("a program that fails or is killed waits for the next save", async () => {
  const dev = new DevSession({ "main.ts": "process.exit(3);" }, ["main.ts"]);
  await dev.sees("The program has ended with the code 3");
  dev.write({ "main.ts": 'process.kill(process.pid, "SIGKILL");' });
  await dev.sees("The program has ended with SIGKILL");
  dev.write({ "main.ts": 'console.log("well");' });
  expect(await dev.running.outcome).toMatchObject({ status: 0, stdout: "well\n" });
});

test.each([
  ["main.ts", "src/main.ts:1:18: SyntaxError: "],
  ["main.js", "TypeError: src/main.js: "],
])("a picture that %s imports is refused, with the way to its path", async (name, place) => {
  const main = 'import logo from "../assets/logo.png";\nconsole.log(logo);';
  const dev = new DevSession({ [`src/${name}`]: main, "assets/logo.png": "" }, [`src/${name}`]);
  await dev.sees(
    `${place}Cannot import "../assets/logo.png"`,
    'fileURLToPath(new URL("../assets/logo.png", import.meta.url))',
  );
  expect(dev.printed).not.toContain("node:internal");
});

const WITH_ASSETS = {
  "package.json": '{ "type": "module", "node-efl": { "assets": ["assets"] } }',
  "assets/deep/word.txt": "one",
  "assets/log.txt": "old",
};

test("a changed asset restarts the program, unless the program has written it", async () => {
  const main = `import { appendFileSync, readFileSync } from "node:fs";
    setInterval(() => (appendFileSync("assets/log.txt", "."), console.log("wrote")), 200);
    console.log("read", readFileSync("assets/deep/word.txt", "utf8"));`;
  const dev = new DevSession({ ...WITH_ASSETS, "main.ts": main }, ["main.ts"]);
  await dev.sees("read one", "wrote\n".repeat(4));
  dev.write({ "assets/deep/word.txt": "two" });
  await dev.sees("Restarting, since assets/deep/word.txt has changed", "read two");
  await dev.sees("wrote\n".repeat(4));
  expect(dev.printed.match(/Restarting/g)).toHaveLength(1);
});

test("an asset that the program writes through another process causes no endless restarts", async () => {
  const main = `import { execSync } from "node:child_process";
    setInterval(() => (execSync("echo >> assets/log.txt"), console.log("wrote")), 200);`;
  const dev = new DevSession({ ...WITH_ASSETS, "main.ts": main }, ["main.ts"]);
  await dev.sees("assets/log.txt changes after each start");
  dev.printed = "";
  await dev.sees("wrote\n".repeat(4));
  expect(dev.printed).not.toContain("Restarting");
});

test("the inspector's tree leaves out the error window, which keeps the program waiting", async () => {
  const main = `import { app, Efl } from "node-efl";
    import { tree } from "node-efl/inspect";
    const window = new Efl.Ui.Win(app, { text: "Mine" });
    setTimeout(() => {
      setImmediate(() => {
        console.log(tree(), "listed");
        window.delete();
        setTimeout(() => console.log("waiting"), 500).unref();
      });
      throw new RangeError("boom");
    });`;
  const dev = new DevSession({ "main.ts": main }, ["main.ts"]);
  await dev.sees("boom", "listed", "waiting");
  expect(dev.printed.match(/Efl\.Ui\.Win\b.*/g)).toEqual([expect.stringContaining("Mine")]);
});

test("a window comes back where it was left, until the code gives it another size", async () => {
  const desktop = await Desktop.start();
  const { env } = desktop;
  let seen = "";
  async function standsAt(wanted: RegExp): Promise<string> {
    const look = async () => {
      const { stdout } = await run("wmctrl", ["-lG"], { env });
      seen = /^\S+ +\S+ +(.*\d) +\S+ +Counter$/m.exec(stdout)?.[1].replace(/ +/g, " ") ?? "";
      return wanted.test(seen);
    };
    await until(look).catch(() => expect(seen).toMatch(wanted));
    return seen;
  }
  async function leaveAt(x: number, y: number, w: number, h: number): Promise<RegExp> {
    const window = await desktop.window("Counter");
    await desktop.xdotool("windowmove", window, x, y, "windowsize", window, w, h);
    await dev.sees(`sized ${w}`);
    return new RegExp(`^${await standsAt(new RegExp(` ${w} ${h}$`))}$`);
  }
  const app = COUNTER["src/App.tsx"]
    .replace(
      "<Win ",
      '<Win onSizeChanged={({ w }) => setImmediate(() => console.log("sized", w))} ',
    )
    .replace(/<Caption.*?>/, "<Box>$&</Box>")
    .replace(
      "const Win",
      'import { Column } from "node-efl/widgets";\nconst Box = element(Column);\n$&',
    );
  let dev: DevSession;
  try {
    dev = await startCounter({ "src/App.tsx": app }, [], { env });
    const restart = async () => {
      dev.edit("src/main.tsx", "started", "started again");
      await dev.sees("Restarting", "started again");
    };
    let place = await leaveAt(50, 70, 333, 222);
    await restart();
    await standsAt(place);

    dev.edit("src/Caption.tsx", "text=", "txet=");
    await dev.sees("there is no prop");
    await standsAt(/^$/);
    dev.edit("src/Caption.tsx", "txet=", "text=");
    await standsAt(place);

    dev.edit("src/App.tsx", "w: 200", "w: 250");
    await standsAt(/ 250 80$/);
    place = await leaveAt(400, 300, 444, 111);
    await restart();
    await standsAt(place);

    dev.edit("src/App.tsx", "w: 250", "w: 300");
    await restart();
    await standsAt(/ 300 80$/);
  } finally {
    await desktop.stop();
  }
});

test("ending dev ends a program that ignores the signal", async () => {
  const main = `process.on("SIGTERM", () => {}); setInterval(() => {}, 1000);
    console.log(process.pid, "runs");`;
  const dev = new DevSession({ "main.ts": main }, ["main.ts"]);
  await dev.sees("runs");
  dev.running.child.kill();
  await dev.running.outcome;
  expect(() => process.kill(parseInt(dev.printed), 0)).toThrow("ESRCH");
});

test.each([
  [[], 2, "Name the program's first file"],
  [["gone.ts"], 1, "gone.ts: no such file or folder"],
  [["node_modules"], 1, "node_modules: not a TypeScript or JavaScript file"],
  [["package.json"], 1, "package.json: not a TypeScript or JavaScript file"],
  [["main.ts", "--watch"], 2, "Unknown option '--watch'"],
])("dev %j is refused", async (args, status, message) => {
  const { running } = new DevSession({ "main.ts": "" }, args);
  expect(await running.outcome).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("a breakpoint on a line of the source stops there, in an updated component too", async () => {
  const dev = await startCounter({}, ["--inspect=127.0.0.1:0"]);
  const socket = new WebSocket(/ws:\S+/.exec(dev.printed)![0]);
  const messages: any[] = [];
  socket.on("message", (data) => messages.push(JSON.parse(String(data))));
  await once(socket, "open");
  let lastId = 0;
  async function call(method: string, params = {}) {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    return (await until(() => messages.find((message) => message.id === id))).result;
  }
  const event = async (name: string, isWanted = (_: any) => true) =>
    (await until(() => messages.find(({ method, params }) => method === name && isWanted(params))))
      .params;

  await call("Debugger.enable");
  dev.edit("src/Caption.tsx", "  return <", "  const double = count * 2;\n  return <");
  await dev.sees("Updated");
  const script = await event("Debugger.scriptParsed", ({ url }) => /Caption.tsx\?/.test(url));
  const map = new SourceMap(JSON.parse(atob(script.sourceMapURL.split(",")[1])));
  const sources = map.payload.sources.map((name) => fileURLToPath(new URL(name, script.url)));
  expect(sources).toEqual([`${dev.folder}/src/Caption.tsx`]);
  const lines = Array.from({ length: script.endLine }, (_, line) => line);
  const lineNumber = lines.find((line) => {
    const { originalLine, originalColumn } = map.findEntry(line, 2) as any;
    return originalLine === 8 && originalColumn === 2;
  });
  await call("Debugger.setBreakpoint", { location: { scriptId: script.scriptId, lineNumber } });

  dev.edit("src/App.tsx", "useCount()}", "useCount() + 1}");
  const [{ callFrameId }] = (await event("Debugger.paused")).callFrames;
  const seen = await call("Debugger.evaluateOnCallFrame", { callFrameId, expression: "double" });
  expect(seen.result.value).toBe(8);
  socket.close();
});

test("React DevTools gets the tree, and can change a component's state", async () => {
  const server = new WebSocketServer({ host: "localhost", port: 0 });
  await once(server, "listening");
  const messages: any[] = [];
  server.on("connection", (socket) =>
    socket.on("message", (data) => messages.push(JSON.parse(String(data)))),
  );
  const send = (event: string, payload: object) =>
    server.clients.forEach((socket) => socket.send(JSON.stringify({ event, payload })));
  try {
    const env = { REACT_DEVTOOLS_PORT: String((server.address() as any).port) };
    const dev = await startCounter({}, ["--devtools"], { env });
    const { payload } = await until(() => messages.find(({ event }) => event === "operations"));
    const [rendererID, rootID] = payload;
    expect(String.fromCodePoint(...payload.filter((code: number) => code > 0))).toMatch(
      /App.*Caption/s,
    );

    // Components are numbered in the order in which they mount.
    const state = { type: "hooks", hookID: 0, path: [], value: 42 };
    send("overrideValueAtPath", { ...state, id: rootID + 1, rendererID });
    await dev.sees("shows first 42");
    dev.edit("src/Caption.tsx", "first", "second");
    await dev.sees("shows second 42");
  } finally {
    server.clients.forEach((socket) => socket.terminate());
    server.close();
  }
});

test("on a desktop, errors get a window and Ctrl+Shift+I opens the inspector", async () => {
  const desktop = await Desktop.start();
  const { env } = desktop;
  const titles = async () => (await run("wmctrl", ["-l"], { env })).stdout;
  try {
    const dev = await startCounter({}, [], { env });
    const window = await desktop.window("Counter");
    dev.edit("src/Caption.tsx", "<Text", "<<Text");
    await until(async () => /Error$/m.test(await titles()));
    dev.edit("src/Caption.tsx", "<<Text", "<Text");
    await until(async () => !/Error$/m.test(await titles()));

    expect(await desktop.window("Counter")).toBe(window);
    await desktop.xdotool("key", "ctrl+shift+i");
    await desktop.window("Inspector");
    await desktop.close(window);
    expect(await dev.running.outcome).toMatchObject({ status: 0 });
  } finally {
    await desktop.stop();
  }
});
