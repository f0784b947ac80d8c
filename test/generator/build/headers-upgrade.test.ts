// Plays an upgrade of a C library that a copy of node-efl binds from its header. The tests build on
// each other.
import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  output,
  printing,
  ROOT,
  run,
  runScript,
  temporaryFolder,
  writeFiles,
} from "../../support/process";

jest.setTimeout(300_000);

const RULES = `{
  headers: { "Demo.h": "demo" },
  classes: { "Demo.Clock": { doc: "A clock.", kind: "static", prefix: "demo_clock" } },
}`;

const cwd = temporaryFolder();
const system = temporaryFolder();
const env = { PKG_CONFIG_PATH: system };

/** Installs a library with a function for each name, which returns a value of the given C type. */
async function install(functions: Record<string, [string, string]>) {
  const heads = Object.entries(functions).map(([name, [type, value]]) => [
    `${type} demo_clock_${name}(void)`,
    value,
  ]);
  rmSync(join(system, "include", "Demo.h"), { force: true });
  writeFiles(system, {
    "include/Demo.h": heads.map(([head]) => `${head};\n`).join(""),
    "demo.c": heads.map(([head, value]) => `${head} { return ${value}; }\n`).join(""),
    "demo.pc": `Name: demo\nDescription: demo\nVersion: 1\nCflags: -I${system}/include\nLibs: -L${system} -ldemo\n`,
  });
  await output("cc", ["-shared", "-fPIC", "-o", "libdemo.so", "demo.c"], { cwd: system });
}

const bindgen = (...args: string[]) =>
  run(process.execPath, ["scripts/efl-bindgen.js", ...args], { cwd, env, timeout: 280_000 });
const call = (method: string) =>
  runScript(`console.log(require("./generated/demo").Demo.Clock.${method}())`, { cwd, env });

beforeAll(async () => {
  const parts = "package.json index.js binding.gyp CMakeLists.txt bindings lib native scripts dist";
  const filter = (path: string) => !path.includes("/bindings/legacy");
  for (const name of parts.split(" ")) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true, filter });
  }
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  writeFiles(cwd, {
    "bindings/demo/clock/c-api.ts": `export const rules = ${RULES};`,
    "dist/bindings/demo/clock/c-api.js": `exports.rules = ${RULES};`,
  });
  await install({ hour: ["int", "7"] });
});

test("the header's functions are bound", async () => {
  expect(await bindgen("build")).toMatchObject({ status: 0 });
  expect(await call("hour")).toEqual(printing("7\n"));
});

test("after an upgrade the import warns, and doctor and diff tell of it", async () => {
  await install({ hour: ["int", "7"], minute: ["int", "15"] });
  const notice = `before the headers in ${system}/include changed`;
  expect(await call("hour")).toMatchObject({
    stdout: "7\n",
    stderr: expect.stringContaining(notice),
  });
  expect(await bindgen("doctor")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(notice),
  });
  expect(JSON.parse((await bindgen("diff", "--json")).stdout).changes).toMatchObject([
    { change: "added", name: expect.stringMatching(/^Demo\.Clock.*minute$/) },
  ]);
});

test("a changed signature makes the import throw", async () => {
  await install({ hour: ["double", "7.5"], minute: ["int", "15"] });
  expect((await call("hour")).stderr).toContain("no longer matches demo_clock_hour");
});

test("a rebuild binds what is new", async () => {
  expect(await bindgen("build")).toMatchObject({ status: 0 });
  expect([await call("hour"), await call("minute")]).toEqual(["7.5\n", "15\n"].map(printing));
  expect((await bindgen("lookup", "demo_clock_minute")).stdout).toContain("Demo.Clock.minute");
});

test("without the header the build goes on, and warns", async () => {
  rmSync(join(system, "include", "Demo.h"));
  const warning = expect.stringContaining("left out: what Demo.h declares");
  expect(await bindgen("build")).toMatchObject({ status: 0, stderr: warning });
  expect(await bindgen("doctor")).toMatchObject({ status: 0, stdout: warning });
  expect(await bindgen("report")).toMatchObject({ stdout: warning });
});
