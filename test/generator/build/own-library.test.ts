import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bindgen, output, printing, ROOT, run, runScript, writeFiles } from "../../support/process";
import { contents, linkedProject, tsc } from "../../support/projects";

jest.setTimeout(300_000);

describe("examples/own-library", () => {
  const cwd = linkedProject();
  const example = join(ROOT, "examples", "own-library");
  for (const name of [
    "eo",
    "src",
    "corrections.json",
    "main.ts",
    "tsconfig.json",
    "package.json",
  ]) {
    cpSync(join(example, name), join(cwd, name), { recursive: true });
  }
  const { scripts } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  const bind: string[] = scripts.bind.split(" ").slice(1);

  test("goes from a .eo file and its C code to a TypeScript program", async () => {
    const built = await bindgen(bind, { cwd });
    expect(built).toMatchObject({ status: 0, stderr: expect.not.stringContaining("warning") });
    expect(await tsc(cwd)).toEqual(printing(""));
    expect(await run(process.execPath, ["main.js"], { cwd })).toEqual(
      printing("10 of 10, with 2 left over\n"),
    );
  });

  test("shares its wrappers with node-efl, and obeys its corrections", async () => {
    const code = `
      import { app, Efl } from "node-efl";
      import { Example } from "./tally/index.js";
      const win = new Efl.Ui.Win(app);
      const tally = new Example.Tally(win, { display: win });
      console.log(tally instanceof Efl.Object, tally.display === win, [...win.childrenIteratorNew()].includes(tally));
      try { tally.add(-1); } catch (error) { console.log(error.name); }
      win.delete();`;
    expect(await runScript(code, { cwd })).toEqual(printing("true true true\nRangeError\n"));
  });

  test.each(["cjs", "esm"] as const)("says so if a bundle in %s swallows it", async (format) => {
    const outfile = join(cwd, "out", format === "esm" ? "main.mjs" : "main.cjs");
    const entryPoints = [join(cwd, "tally", "index.js")];
    const external = ["node-efl"];
    await build({ entryPoints, outfile, format, external, bundle: true, platform: "node" });
    expect((await run(process.execPath, [outfile])).stderr).toContain(
      "Error: tally was copied into a bundle",
    );
  });

  test("gives the same output from files with CRLF, a byte-order mark and tabs", async () => {
    const generated = join(cwd, "tally", "generated", "tally");
    const { "tally.stamp.json": _, ...before } = contents(generated);
    for (const name of ["eo/example_tally.eo", "corrections.json"]) {
      const text = readFileSync(join(cwd, name), "utf8").replace(/^ +/gm, "\t");
      writeFiles(cwd, { [name]: `\uFEFF${text.replaceAll("\n", "\r\n")}` });
    }
    expect(await bindgen(bind, { cwd })).toMatchObject({ status: 0 });
    expect(contents(generated)).toMatchObject(before);
  });
});

const CLASS = "class @beta Demo.A extends Efl.Object {\n  data: null;\n  methods { METHODS }\n}\n";

test.each([
  [
    { "eo/demo_a.eo": CLASS.replace("METHODS", "f { return: Demo.B; }") },
    [],
    /eo\/demo_a.eo:3:\d+: undefined type Demo.B/,
  ],
  [
    { "c.json": `{ "version": 1,\n"member": {} }` },
    ["--corrections", "c.json"],
    /c.json:2:1: unknown key "member"/,
  ],
  [{}, ["--lib", "absent"], /Cannot link the libraries of demo:\n.*-labsent/],
  [{}, ["--pkg-config", "absent"], /pkg-config cannot find absent/],
  [{}, ["--source", "absent.c"], /absent.c: no such file or folder/],
  [{}, [], /No class of demo could be bound:\n {2}Demo\.A: .*demo_a_class_get\n.*--source, --lib/],
  [{ "a.c": "int other;\n" }, ["--source", "a.c"], /No class of demo .*\n.*\nCheck that --source/],
  [
    {
      "a.c": `#include <Eo.h>\n#include "demo_a.eo.h"\nconst void* f(void) { return DEMO_A_CLASS; }`,
    },
    ["--source", "a.c"],
    /undeclared[^]*a\.c uses @beta declarations\. Put "#define EFL_BETA_API_SUPPORT" before/,
  ],
  // Another fault gets no such hint.
  [{ "a.c": "int a = b;\n" }, ["--source", "a.c"], /^(?![^]*BETA)[^]*undeclared/],
])("bad input %# fails with its cause, and writes nothing", async (files, args, message) => {
  const cwd = linkedProject({ "eo/demo_a.eo": CLASS.replace("METHODS", "f {}"), ...files });
  const outcome = await bindgen(["generate", "--eo", "eo", "--out", "new/demo", ...args], { cwd });
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, "new"))).toBe(false);
});

test("a failure in the user's own folder leaves only the user's files", async () => {
  const cwd = linkedProject({ "demo_a.eo": "class {" });
  expect(await bindgen(["generate", "--eo", ".", "--out", "."], { cwd })).toMatchObject({
    status: 1,
  });
  expect(readdirSync(cwd).sort()).toEqual(["demo_a.eo", "node_modules"]);
});

test("the user's own build file is neither overwritten nor run", async () => {
  const files = { "demo_a.eot": "enum @beta Demo.Mood { calm }", "CMakeLists.txt": "# mine\n" };
  const cwd = linkedProject(files);
  const args = ["generate", "--eo", ".", "--out", ".", "--backend", "cmake"];
  expect((await bindgen(args, { cwd })).stderr).toContain("CMakeLists.txt is yours");
  expect(readdirSync(cwd).sort()).toEqual(["CMakeLists.txt", "demo_a.eot", "node_modules"]);
  expect(readFileSync(join(cwd, "CMakeLists.txt"), "utf8")).toBe("# mine\n");
});

describe("a library with awkward names, docs and gaps", () => {
  const DOC = 'Ends */ with `ticks`, ${process.exit(9)} and "quotes".';
  const cwd = linkedProject({
    "demo_a.eo": `
      struct @beta Demo.Words { [[${DOC}]] class: int; new: int; function: int; template: int; }
      struct @beta @extern Demo.Real { x: int; }
      struct @beta @extern Demo.Unreal { x: int; }
      enum @beta Demo.Kind { default, typeof }
      const @beta Demo.TEXT: string = "*/ \`\${1}\`"; [[${DOC}]]
      class @beta Demo.A extends Efl.Object {
        [[${DOC}]]
        data: null;
        methods {
          switch { [[${DOC}]] params { new: int; [[${DOC}]] function: int; this: Demo.Words; } return: int; }
          real { params { value: Demo.Real; } return: int; }
          unreal { params { value: Demo.Unreal; } }
        }
        events { typeof: int; [[${DOC}]] }
      }`,
    "demo_b.eo": "class @beta Demo.B extends Efl.Object {}",
    "demo.h": "typedef struct { long padding; int x; } Demo_Real;\n",
    "a.c": `#define EFL_BETA_API_SUPPORT
      #include <Eo.h>
      #include "demo.h"
      typedef struct { int y; } Demo_Unreal;
      #include "demo_a.eo.h"
      static int _demo_a_switch(Eo* o, void* d, int a, int b, Demo_Words w) { return a + b + w.template; }
      static int _demo_a_real(Eo* o, void* d, Demo_Real value) { return value.x; }
      static void _demo_a_unreal(Eo* o, void* d, Demo_Unreal value) {}
      #include "demo_a.eo.c"\n`,
    "main.mts": `
      import { Demo } from "./index.js";
      const a = new Demo.A(null);
      const words = { class: 0, new: 0, function: 0, template: 4 };
      console.log(a.switch(1, 2, words), a.real({ x: 5 }), Demo.Kind.Typeof, Demo.TEXT);`,
  });

  beforeAll(async () => {
    const args = [
      "--eo",
      ".",
      "--source",
      ".",
      "--header",
      "demo.h",
      "--name",
      "demo",
      "--out",
      ".",
    ];
    const { status, stderr } = await bindgen(["generate", ...args], { cwd });
    if (status !== 0) throw new Error(stderr);
  });

  test("keeps reserved words as names, and text as text", async () => {
    const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"];
    expect(await tsc(cwd, ...options, "main.mts")).toEqual(printing(""));
    expect(await run(process.execPath, ["main.mjs"], { cwd })).toEqual(
      printing("7 5 1 */ `${1}`\n"),
    );
    expect(readFileSync(join(cwd, "generated", "demo", "index.d.ts"), "utf8")).toMatch(
      /Ends \*.?\/ with .?`ticks.?`, \$.?\{process.exit\(9\).?\} and "quotes"/,
    );
  });

  test("is an npm package, which builds itself where it is installed", async () => {
    const user = linkedProject({ "package.json": "{}" });
    const installed = join(user, "node_modules", "demo");
    const tarball = (await output("npm", ["pack", "--silent"], { cwd })).trim();
    mkdirSync(installed);
    await output("tar", ["-xf", join(cwd, tarball), "--strip-components=1"], { cwd: installed });
    const code = `import { Demo } from "demo"; console.log(new Demo.A(null).real({ x: 5 }))`;
    expect((await runScript(code, { cwd: user })).stderr).toContain("Error: demo is not built");

    await output("npm", ["rebuild", "--ignore-scripts", "node-efl"], { cwd: user });
    await output("npm", ["rebuild", "demo"], { cwd: user, timeout: 240_000 });
    expect(await runScript(code, { cwd: user })).toEqual(printing("5\n"));
  });

  test("leaves out a class with no C code, and a struct that no header defines", async () => {
    const { libraries } = JSON.parse((await bindgen(["report", "--json"], { cwd })).stdout);
    const names = libraries[0].omissions.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["Demo.B", "Demo.A.unreal"]));
    expect(names).not.toContain("Demo.A.real");
  });
});
