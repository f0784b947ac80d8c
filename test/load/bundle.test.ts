import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { output, printing, ROOT, runScript, temporaryFolder } from "../support/process";

const PROGRAM = `
  const { Efl, app } = require("node-efl");
  try { new Efl.Text(app); } catch (error) { console.log(error.message); }`;
const MESSAGE = "new Efl.Text: it is an interface\n";
const TRACE = PROGRAM.replace("error.message", "error.stack");
const SHOW_REJECTIONS = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(...args) { super(...args); console.log(this.cachedDataRejected); }
  };`;
const BUNDLE = "generated/efl/bundle.js";
const CACHE = "generated/start-up.cache";

describe("a copy of the package", () => {
  let cwd: string;
  const edit = (file: string, change: (content: Buffer) => string | Buffer) =>
    writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file))));

  beforeEach(async () => {
    cwd = join(temporaryFolder(), "first");
    const filter = (path: string) => !/\/\.(staging|tools)/.test(path);
    for (const name of ["package.json", "index.js", "scripts", "dist", "generated"]) {
      cpSync(join(ROOT, name), join(cwd, name), { recursive: true, filter });
    }
    await runScript(PROGRAM, { cwd });
  });

  test("names its real folder in stack traces after a move", async () => {
    const moved = join(temporaryFolder(), "second");
    renameSync(cwd, moved);
    for (const _ of ["writes the cache", "reads the cache"]) {
      const { stdout } = await runScript(TRACE, { cwd: moved });
      expect(stdout).toContain(`(${join(moved, BUNDLE)}:`);
      expect(stdout).not.toContain(cwd);
      expect(stdout).not.toContain(`${ROOT}/`);
    }
  });

  test("names the TypeScript sources with --enable-source-maps", async () => {
    const env = { NODE_OPTIONS: "--enable-source-maps" };
    const { stdout } = await runScript(TRACE, { cwd, env });
    const [, source, line] = /at recipeOf \(.*\/first\/(lib\/.*\.ts):(\d+):/.exec(stdout)!;
    const lines = readFileSync(join(ROOT, source), "utf8").split("\n");
    expect(lines[Number(line) - 1]).toContain("an interface");
  });

  test("caches its code at its first start, and V8 takes that at the next", async () => {
    const { mtimeMs } = statSync(join(cwd, CACHE));
    const code = SHOW_REJECTIONS + PROGRAM;
    expect(await runScript(code, { cwd })).toEqual(printing(`false\n${MESSAGE}`));
    expect(statSync(join(cwd, CACHE)).mtimeMs).toBe(mtimeMs);
  });

  test("leaves its cache to a program that starts EFL", async () => {
    rmSync(join(cwd, CACHE));
    await runScript(`require("./dist/bindings/efl/appearance/shapes")`, { cwd });
    expect(existsSync(join(cwd, CACHE))).toBe(false);
    await runScript(PROGRAM, { cwd });
    expect(existsSync(join(cwd, CACHE))).toBe(true);
  });

  test("caches the legacy API's code too", async () => {
    await runScript(`require("node-efl/legacy")`, { cwd });
    const code = `${SHOW_REJECTIONS} console.log(typeof require("node-efl/legacy").Elm.Box)`;
    expect(await runScript(code, { cwd })).toEqual(printing("false\nfalse\nfunction\n"));
  });

  test("runs an edited bundle as edited, even at the same length", async () => {
    edit(BUNDLE, (code) => String(code).replaceAll('"an interface"', '"AN INTERFACE"'));
    expect((await runScript(PROGRAM, { cwd })).stdout).toContain("AN INTERFACE");
  });

  test.each([
    ["is cut short", () => edit(CACHE, (cache) => cache.subarray(0, cache.length >> 1))],
    ["is no cache at all", () => edit(CACHE, () => "nonsense")],
    ["cannot be written", () => (rmSync(join(cwd, CACHE)), mkdirSync(join(cwd, CACHE)))],
  ])("starts although its code cache %s", async (_, damage) => {
    damage();
    expect(await runScript(PROGRAM, { cwd })).toEqual(printing(MESSAGE));
  });
});

test.each([
  ["require", (name: string) => `require("${name}")`],
  ["import", (name: string) => `await import("${name}")`],
])("all entry points share one runtime under %s", async (_, load) => {
  const code = `(async () => {
    const { screen } = ${load("node-efl/testing")};
    const { Label } = ${load("node-efl/widgets")};
    const { element, render } = ${load("node-efl/react")};
    const { Wrapper, EflError } = ${load("node-efl/runtime")};
    const { Elm } = ${load("node-efl/legacy")};
    const efl = require("node-efl");
    const win = new efl.Efl.Ui.Win(efl.app);
    const root = render(require("react").createElement(element(Label), { text: "Hi" }), win);
    const label = screen.getByText("Hi");
    console.log(label instanceof Label, label instanceof Wrapper, EflError === efl.EflError);
    console.log(new Elm.Box(win) instanceof Wrapper, Elm === require("node-efl/legacy").Elm);
    root.unmount();
    win.delete();
  })()`;
  expect(await output(process.execPath, ["-e", code])).toBe("true true true\ntrue true\n");
});

test("a program that imports only node-efl loads no other library and no package", async () => {
  const code = `
    require("node-efl");
    const others = /\\/(node_modules|generated\\/(?!efl\\/)\\w+)\\//;
    const paths = Object.keys(require.cache).map((path) => path.slice(process.cwd().length));
    console.log(paths.filter((path) => others.test(path)));`;
  expect(await runScript(code)).toEqual(printing("[]\n"));
});

test("exported classes have their own names", async () => {
  const code = `
    const efl = require("node-efl");
    const classes = [efl, efl.Eina, require("node-efl/runtime")]
      .flatMap(Object.entries)
      .filter(([key, value]) => /^[A-Z]/.test(key) && typeof value === "function");
    console.log(classes.length > 3, classes.filter(([key, { name }]) => !name.endsWith(key) || name.startsWith("_")));`;
  expect(await runScript(code)).toEqual(printing("true []\n"));
});
