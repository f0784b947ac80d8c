// Plays an upgrade of a small library. The tests of one package build on each other.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  bindgen,
  output,
  printing,
  ROOT,
  runScript,
  start,
  writeFiles,
} from "../../support/process";
import { contents, linkedProject } from "../../support/projects";

jest.setTimeout(300_000);

/** A class with a method for each name, which returns a C expression of the given type. */
function library(methods: Record<string, [string, string]>) {
  const entries = Object.entries(methods);
  return {
    "eo/demo_clock.eo": `class Demo.Clock extends Efl.Object {
      [[A clock.\n\n@since 1.0]]
      data: null;
      methods {\n${entries.map(([name, [type]]) => `${name} { return: ${type}; }\n`).join("")}}
    }`,
    "src/clock.c": `#include <Eo.h>\n#include "demo_clock.eo.h"
      ${entries.map(([name, [type, value]]) => `static ${type === "int" ? type : `${type}_t`} _demo_clock_${name}(Eo* self, void* data) { return ${value}; }`).join("\n")}
      #include "demo_clock.eo.c"\n`,
  };
}

const OLD = library({ hour: ["int", "7"], second: ["int", "30"], wind: ["int", "1"] });
const NEW = library({ hour: ["int", "7"], second: ["int64", "30"], minute: ["int", "15"] });

const call = (cwd: string, method: string, env = {}) =>
  runScript(
    `import { Demo } from "./demo/index.js"; console.log(new Demo.Clock(null).${method}())`,
    { cwd, env },
  );

async function succeed(cwd: string, ...args: string[]) {
  const outcome = await bindgen(args, { cwd });
  if (outcome.status !== 0) throw new Error(outcome.stderr);
  return outcome;
}

describe("a library that is compiled into its addon", () => {
  const cwd = linkedProject(OLD);
  const generated = join(cwd, "demo", "generated", "demo");

  test("is built, and a second build does nothing", async () => {
    const first = await succeed(cwd, "generate", "--eo", "eo", "--source", "src", "--out", "demo");
    expect(first.stderr).toMatch(/Reading[^]*Generating[^]*Compiling[^]*Built demo/);
    expect(await call(cwd, "wind")).toEqual(printing("1\n"));

    const before = contents(generated, { times: true });
    const second = await succeed(cwd, "build", "demo");
    expect(second.stderr).toMatch(/^efl-bindgen: Up to date with EFL [\d.]+\n$/);
    expect(contents(generated, { times: true })).toEqual(before);
    await succeed(cwd, "diff", "demo", "--save", "api.json");
  });

  test("stays silent when its files are only saved again", async () => {
    writeFiles(cwd, OLD);
    expect(await call(cwd, "wind")).toEqual(printing("1\n"));
  });

  test("after the upgrade, it warns, names the command and still works", async () => {
    writeFiles(cwd, NEW);
    expect(await call(cwd, "second")).toMatchObject({
      stdout: "30\n",
      stderr: expect.stringContaining(
        `changed. Run: node ${ROOT}/scripts/node-efl.js build '${cwd}/demo'`,
      ),
    });
    expect(await bindgen(["doctor", "demo"], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^error +build: .*\.eo files/m),
    });
  });

  test("diff tells what changed and what breaks, and leaves the build alone", async () => {
    const before = contents(generated, { times: true });
    const { status, stdout } = await bindgen(["diff", "demo", "--check"], { cwd });
    expect(stdout).toBe(`Added:
  Demo.Clock.minute
    + minute(): number
Removed:
  Demo.Clock.wind  (breaking)
    - wind(): number
Changed:
  Demo.Clock.second  (breaking)
    - second(): number
    + second(): bigint

Differences: 3. Breaking stable API: 2.\n`);
    expect(status).toBe(3);
    expect(contents(generated, { times: true })).toEqual(before);
  });

  test.each([
    ["a syntax error", "#error half done\n", /mon café\/src\/clock.c:1:.*half done/],
    [
      "an undefined function",
      `${NEW["src/clock.c"]} int gone(void); int f(void) { return gone(); }`,
      /use gone, which neither/,
    ],
  ])("a build that fails on %s leaves the working one in place", async (_, source, message) => {
    const before = contents(generated, { times: true });
    writeFiles(cwd, { "src/clock.c": source });
    const outcome = await bindgen(["build", "demo"], { cwd });
    writeFiles(cwd, NEW);
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(contents(generated, { times: true })).toEqual(before);
  });

  test("so does a build that is killed", async () => {
    const before = contents(generated, { times: true });
    // The compiler blocks on a pipe, so the build cannot finish before the signal.
    await output("mkfifo", [join(cwd, "src", "never.h")]);
    writeFiles(cwd, { "src/clock.c": `#include "never.h"\n` });
    const command = [process.execPath, join(ROOT, "scripts", "efl-bindgen.js"), "build", "demo"];
    const { child, outcome } = start("setsid", command, { cwd, timeout: 120_000 });
    await output("sh", ["-c", "exec 3>src/never.h; kill -KILL -$0", String(child.pid)], { cwd });
    expect(await outcome).toMatchObject({ signal: "SIGKILL" });
    rmSync(join(cwd, "src", "never.h"));
    writeFiles(cwd, NEW);
    expect(contents(generated, { times: true })).toEqual(before);
  });

  test("a rebuild binds the new member, and keeps the user's files", async () => {
    const own = { "package.json": `{ "name": "mine" }`, "generated/demo/notes.txt": "mine" };
    writeFiles(join(cwd, "demo"), own);
    const edited = `${readFileSync(join(cwd, "demo", "index.js"), "utf8")}// mine\n`;
    writeFileSync(join(cwd, "demo", "index.js"), edited);

    await succeed(cwd, "build", "demo", "--backend", "gyp");
    expect(await call(cwd, "minute")).toEqual(printing("15\n"));
    expect(await call(cwd, "second")).toEqual(printing("30n\n"));
    for (const [name, text] of Object.entries({ ...own, "index.js": edited })) {
      expect(readFileSync(join(cwd, "demo", name), "utf8")).toBe(text);
    }
  });

  test("then only the saved snapshot differs", async () => {
    expect((await succeed(cwd, "diff", "demo")).stdout).toBe("The API is unchanged.\n");
    const { stdout } = await succeed(cwd, "diff", "demo", "--against", "api.json", "--json");
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, breaking: 2, changes: { length: 3 } });
  });

  test("addons with other flags go to a folder of their own, and load from there", async () => {
    const before = contents(generated, { times: true });
    const source = `#ifndef HOUR\n#define HOUR 7\n#endif\n${NEW["src/clock.c"]}`;
    writeFiles(cwd, { "src/clock.c": source.replace("return 7", "return HOUR") });
    const env = { NODE_EFL_ADDON_DIR: join(cwd, "other"), NODE_EFL_CFLAGS: "'-DHOUR=4 + 5'" };
    expect(await bindgen(["build", "demo"], { cwd, env })).toMatchObject({ status: 0 });
    expect(await call(cwd, "hour", env)).toEqual(printing("9\n"));
    expect(contents(generated, { times: true })).toEqual(before);
  });

  test.each([
    [
      "efl",
      "1.0.0",
      0,
      /EFL_STALE.*was built for EFL 1\.0\.0, but [\d.]+ is installed\. Run: node/,
    ],
    ["runtime", "0.0.0", 1, /was built with another version of node-efl\. Run: node/],
  ])("a build for another %s is noticed", async (key, value, status, message) => {
    const path = join(generated, "demo.stamp.json");
    const stamp = readFileSync(path, "utf8");
    writeFileSync(path, JSON.stringify({ ...JSON.parse(stamp), [key]: value }));
    const outcome = await call(cwd, "hour");
    writeFileSync(path, stamp);
    expect(outcome).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});

describe("a shared library", () => {
  const cwd = linkedProject();

  async function install(files: Record<string, string>) {
    writeFiles(cwd, files);
    const script = `eolian_gen -e DEMO -g hc -o h:src/demo_clock.eo.h -o c:src/demo_clock.eo.c eo/demo_clock.eo &&
      cc -DDEMO= -DDEMO_WEAK= -shared -fPIC src/clock.c -o libdemo.so $(pkg-config --cflags --libs eo)`;
    await output("sh", ["-c", script], { cwd });
  }

  test("is bound with cmake-js, without the member whose symbol it lacks", async () => {
    await install(OLD);
    writeFiles(cwd, {
      "eo/demo_clock.eo": OLD["eo/demo_clock.eo"].replace("methods {", "methods { ring {}"),
    });
    await succeed(
      cwd,
      "generate",
      "--eo",
      "eo",
      "--lib",
      "libdemo.so",
      "--out",
      "demo",
      "--backend",
      "cmake",
    );
    expect(await call(cwd, "wind")).toEqual(printing("1\n"));
    const { stdout } = await succeed(cwd, "report", "demo");
    expect(stdout).toContain("entry points: 3 of 4");
    expect(stdout).toMatch(/Demo.Clock.ring \(entry point\): .*demo_clock_ring/);
  });

  test("that loses a function still loads, and only that call throws", async () => {
    await install(library({ hour: ["int", "8"], second: ["int", "30"] }));
    expect(await call(cwd, "hour")).toMatchObject({
      stdout: "8\n",
      stderr: expect.stringContaining("EFL_STALE"),
    });
    expect(await call(cwd, "wind")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/EflError: Demo.Clock.wind is not in the installed library/),
    });
  });

  test("that changes a signature is refused, since a call could crash", async () => {
    await install(NEW);
    expect(await call(cwd, "hour")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /no longer matches demo_clock_second\. Run: .*node-efl\.js build/,
      ),
    });
  });

  test("that is gone is named, with no linker message", async () => {
    rmSync(join(cwd, "libdemo.so"));
    const { status, stderr } = await call(cwd, "hour");
    expect(status).toBe(1);
    expect(stderr).toContain("needs the library libdemo.so, which is not installed");
    expect(stderr).not.toContain("cannot open shared object");
  });
});
