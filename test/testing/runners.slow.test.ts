// A user's project has none of this repository's jest set-up.
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { output, ROOT, run, runScript, temporaryFolder } from "../support/process";

const PROGRAM = `
  const win = new Efl.Ui.Win(app, { size: { w: 100, h: 50 } });
  const button = (win.content = new Efl.Ui.Button(win, { text: "Go" }));
  button.on("clicked", () => (button.text = "Gone"));`;

const CHECK = `${PROGRAM}
  await click(screen.getByText("Go"));
  await screen.findByText("Gone");
  await screenshot(win);`;

const REQUIRES = [
  'const { app, Efl } = require("node-efl");',
  'const { cleanup, click, screen, screenshot } = require("node-efl/testing");',
];

/** A project, and the surroundings of a user whose files must stay as they are. */
function project(files: Record<string, string>) {
  const cwd = temporaryFolder({ "package.json": "{}", ...files });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules", "node-efl"));
  const [HOME, TMPDIR] = [temporaryFolder(), temporaryFolder()];
  const unset = Object.keys(process.env).filter((name) => /^(ELM_|XDG_.*_HOME|JEST_)/.test(name));
  const env = { ...Object.fromEntries(unset.map((name) => [name, undefined])), HOME, TMPDIR };
  const leftBehind = () => [
    ...readdirSync(HOME),
    ...readdirSync(TMPDIR).filter((name) => name.startsWith("node-efl")),
  ];
  return { cwd, env, leftBehind };
}

const jestArguments = (...more: string[]) => [
  require.resolve("jest/bin/jest"),
  // The link makes the package look like the project's own code, which Babel would translate.
  "--config",
  JSON.stringify({ transform: {} }),
  ...more,
];

test.each(["--runInBand", "--maxWorkers=2"])("jest %s needs no set-up, and exits", async (mode) => {
  const tests = `test.each([1, 2])("clicks %i", async () => {${CHECK}});`;
  const { leftBehind, ...options } = project({
    "a.test.js": REQUIRES.join("\n") + tests,
    "b.test.js": REQUIRES.toReversed().join("\n") + tests,
  });
  const { status, stderr } = await run(process.execPath, jestArguments(mode), options);
  expect(stderr).toContain("4 passed, 4 total");
  expect(stderr).not.toMatch(/EFL |exit/);
  expect(status).toBe(0);
  expect(leftBehind()).toEqual([]);
});

test("an error in a listener fails the jest test that caused it", async () => {
  const options = project({
    "a.test.js": `${REQUIRES.join("\n")}
      test("throws", async () => {${PROGRAM}
        button.on("clicked", () => { throw new Error("from the listener"); });
        await click(button);
      });
      test("goes on", async () => {${CHECK}});`,
  });
  const { stderr } = await run(process.execPath, jestArguments(), options);
  expect(stderr).toMatch(/● throws\s+from the listener/);
  expect(stderr).toContain("1 failed, 1 passed");
});

test("node:test needs one line, with import and with require", async () => {
  const tests = `afterEach(cleanup);
    for (const name of ["one", "two"]) test(name, async () => {${CHECK}});`;
  const { leftBehind, ...options } = project({
    "a.test.cjs": `const { afterEach, test } = require("node:test"); ${REQUIRES.join("\n")} ${tests}`,
    "b.test.mjs": `import { afterEach, test } from "node:test";
      import { app, Efl } from "node-efl";
      import { cleanup, click, screen, screenshot } from "node-efl/testing"; ${tests}`,
  });
  const report = await output(process.execPath, ["--test", "--test-reporter=tap"], options);
  expect(report).toContain("# pass 4");
  expect(report).not.toContain("EFL ");
  expect(leftBehind()).toEqual([]);
});

test("the user's settings do not reach a test, whichever import comes first", async () => {
  const { cwd, env } = project({});
  const headless = { cwd, env: { ...env, ELM_DISPLAY: "buffer" } };
  const setScale = `const { app, Efl } = require("node-efl");
    new Efl.Ui.Win(app).delete();
    const elementary = require(${JSON.stringify(require.resolve("koffi"))}).load("libelementary.so.1");
    elementary.func("void elm_config_scale_set(double)")(2);
    elementary.func("bool elm_config_save()")();`;
  expect(await runScript(setScale, headless)).toMatchObject({ status: 0 });
  const height = async (imports: string[]) => {
    const code = `${imports.join("\n")} ${PROGRAM}
      win.once("render,post", () => setImmediate(() => {
        console.log(button.hintSizeCombinedMin.h);
        win.delete();
      }));`;
    return Number((await runScript(code, headless)).stdout);
  };
  const [scaled, kitLast, kitFirst] = await Promise.all(
    [[REQUIRES[0]], REQUIRES, REQUIRES.toReversed()].map(height),
  );
  expect(kitLast).toBe(kitFirst);
  expect(scaled).toBeGreaterThan(kitFirst);
});

describe("on a desktop", () => {
  let desktop: Desktop;
  beforeAll(async () => (desktop = await Desktop.start()));
  afterAll(() => desktop.stop());

  const runThere = (code: string) => {
    const { cwd, env } = project({});
    return runScript(code, { cwd, env: { ...env, ...desktop.env } });
  };

  test("no window opens", async () => {
    const listWindows = `require("child_process").execFileSync("wmctrl", ["-l"], { env })`;
    const code = `const env = { ...process.env }; ${REQUIRES.join("\n")}
      (async () => {${CHECK} process.stdout.write("[" + ${listWindows} + "]"); cleanup(); })();`;
    expect(await runThere(code)).toMatchObject({ status: 0, stdout: "[]" });
  });

  test("importing the kit after a window has opened says what to do", async () => {
    const { status, stderr } = await runThere(REQUIRES[0] + PROGRAM + REQUIRES[1]);
    expect(stderr).toContain("Import node-efl/testing before the module that opens it");
    expect(status).toBe(1);
  });
});
