// Real installs, each of which costs a compile. The tests of one install build on each other.
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { findEfl } from "../../generator/build/system";
import {
  output,
  printing,
  ROOT,
  run,
  runScript,
  temporaryFolder,
  writeFiles,
} from "../support/process";
import {
  INSTALL_TIMEOUT,
  installEnvironment,
  NODES,
  packageManager,
  packTarball,
} from "../support/package-managers";
import { contents, tsc } from "../support/projects";

jest.setTimeout(INSTALL_TIMEOUT);

const PROGRAM = `
  import { createRequire } from "node:module";
  import { app, Efl, EflError } from "node-efl";
  const required = createRequire(import.meta.url)("node-efl");
  const win = new Efl.Ui.Win(app, { text: "Hello" });
  console.log(win.text, required.Efl === Efl && required.app === app && required.EflError === EflError);
  win.delete();`;

const npm = (cwd: string, args: string[], env = {}) =>
  output("npm", args, { cwd, env: { ...installEnvironment(), ...env }, timeout: INSTALL_TIMEOUT });

function emptyProject(): string {
  const files = { "package.json": "{}", "main.mjs": PROGRAM };
  return writeFiles(join(temporaryFolder(), "mon café"), files);
}

const runProgram = (cwd: string, node = process.execPath, env = {}) =>
  run(node, ["main.mjs"], { cwd, env });

describe("from a tarball, with install scripts skipped", () => {
  const project = emptyProject();
  const installed = join(project, "node_modules", "node-efl");

  beforeAll(async () => {
    await npm(project, ["install", "--ignore-scripts", await packTarball()]);
  });

  test("the package holds only what it needs", () => {
    const files = readdirSync(installed, { recursive: true, encoding: "utf8" });
    const unwanted =
      /^(test|examples|docs|bench|generated|build|generator|\.)|^dist\/(examples|.*(?<!\.d)\.ts$)/;
    expect(files.filter((name) => unwanted.test(name) && !name.startsWith("node_modules"))).toEqual(
      [],
    );
  });

  test.each([
    `require("node-efl")`,
    `import { app, Efl, Eina } from "node-efl"`,
    `import { Edje, Efreet, Elm, Emotion, Ethumb, Evas } from "node-efl/legacy"`,
  ])("%s says which command builds it", async (code) => {
    const { stderr } = await runScript(code, { cwd: project });
    expect(stderr).toContain("Error: node-efl is not built. Run: npx --no -- node-efl build");
  });

  test("without dist/, as from git with scripts skipped, the import says how to get it", async () => {
    renameSync(join(installed, "dist"), join(installed, "away"));
    const { stderr } = await runScript(`import { Efl } from "node-efl"`, { cwd: project });
    renameSync(join(installed, "away"), join(installed, "dist"));
    expect(stderr).toMatch(/Error: node-efl is not built, .* npm install --ignore-scripts=false/);
  });

  test("efl-bindgen builds it, here with cmake-js", async () => {
    const args = ["exec", "--no", "--", "efl-bindgen", "build", "--backend", "cmake"];
    await npm(project, args, { NODE_EFL_NO_CACHE: "1" });
    expect(existsSync(join(installed, "build", "cmake", "Release", "efl.node"))).toBe(true);
    expect(await runProgram(project)).toEqual(printing("Hello true\n"));
  });

  test("another machine's build has the same sources", () => {
    const sources = (root: string) => {
      const {
        "efl.node": _,
        "efl.stamp.json": __,
        ...rest
      } = contents(join(root, "generated", "efl"));
      return rest;
    };
    expect(sources(installed)).toEqual(sources(ROOT));
  });
});

describe("from a git URL, with npm 12", () => {
  const project = emptyProject();
  const generated = join(project, "node_modules", "node-efl", "generated", "efl");
  // A copy of EFL's .eo files, which a test may upgrade and remove.
  const eo = temporaryFolder();
  const env = { NODE_EFL_EO_DIR: eo, NODE_EFL_BACKEND: "" };

  beforeAll(async () => {
    cpSync(findEfl().eoFolder, eo, { recursive: true });
    const repository = temporaryFolder();
    const listed = await output("git", ["ls-files", "-z", "-co", "--exclude-standard"]);
    for (const name of listed.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
      cpSync(join(ROOT, name), join(repository, name));
    }
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@localhost"];
    for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]]) {
      await output("git", args, { cwd: repository });
    }
    const url = `git+file://${repository}`;
    writeFiles(project, {
      "package.json": JSON.stringify({ allowScripts: { [url]: true } }),
      ".npmrc": "allow-git=root\n",
    });
    const npm12 = await packageManager("npm 12");
    await output("npm", ["install", url], {
      ...npm12,
      cwd: project,
      env: { ...npm12.env, ...env },
    });
  });

  test.each(NODES)("import and require give the same objects on %s", async (node) => {
    expect(await runProgram(project, node)).toEqual(printing("Hello true\n"));
  });

  test.each([
    ["nodenext", "nodenext", "main.mts", "main.cts"],
    ["bundler", "esnext", "main.ts"],
  ])("tsc finds the types with %s resolution", async (resolution, module, ...files) => {
    const program = `
      import { app, Efl } from "node-efl";
      const button = new Efl.Ui.Button(new Efl.Ui.Win(app), { text: "Go" });
      // @ts-expect-error There is no such event.
      button.on("clickd", () => {});`;
    writeFiles(project, Object.fromEntries(files.map((name) => [name, program])));
    const types = [
      "--types",
      "node",
      "--typeRoots",
      dirname(dirname(require.resolve("@types/node/package.json"))),
    ];
    const options = ["--strict", "--noEmit", "--target", "es2022", "--module", module];
    const outcome = await tsc(
      project,
      ...options,
      "--moduleResolution",
      resolution,
      ...types,
      ...files,
    );
    expect(outcome).toEqual(printing(""));
  });

  test("with nothing changed, npm rebuild changes nothing", async () => {
    const before = contents(generated, { times: true });
    await npm(project, ["rebuild", "node-efl"], env);
    expect(contents(generated, { times: true })).toEqual(before);
  });

  test("after an upgrade, the import names the command, which binds what is new", async () => {
    rmSync(join(eo, "efl-canvas-wl-1"), { recursive: true, force: true });
    writeFiles(eo, {
      "novel-1/novel_types.eot": "enum @beta Novel.Mood { calm, keen }",
      "novel-1/novel_ghost.eo": "class @beta Novel.Ghost extends Efl.Object {}",
    });
    expect(await runProgram(project)).toMatchObject({
      stdout: "Hello true\n",
      stderr: expect.stringMatching(
        /EFL_STALE.*\.eo files in .* changed\. Run: npx --no -- node-efl build\n/,
      ),
    });

    await npm(project, ["exec", "--no", "--", "node-efl", "build"], env);
    const code = `import { Efl, Novel } from "node-efl";
      console.log(Novel.Mood.Keen, Novel.Ghost, Efl.Canvas.Wl)`;
    expect(await runScript(code, { cwd: project })).toEqual(printing("1 undefined undefined\n"));
    expect(
      JSON.parse(readFileSync(join(generated, "report.json"), "utf8")).omissions,
    ).toContainEqual(
      expect.objectContaining({
        name: "Novel.Ghost",
        reason: expect.stringContaining("novel_ghost_class_get"),
      }),
    );
  });

  test("doctor lists the packages that the program needs at run time", async () => {
    const report = await npm(project, ["exec", "--no", "--", "efl-bindgen", "doctor", "--json"]);
    const { ok, runtime } = JSON.parse(report);
    expect(ok).toBe(true);
    expect(runtime.libraries).toContainEqual(
      expect.objectContaining({ name: "libelementary.so.1" }),
    );
    expect(runtime.packages).toContainEqual(expect.stringMatching(/^(libelementary1|efl)/));
  });

  test("moved elsewhere, it runs silently with no tools, .eo files or build folders", async () => {
    const moved = join(temporaryFolder(), "shipped");
    renameSync(project, moved);
    rmSync(eo, { recursive: true });
    for (const folder of ["build", "generated/.staging"]) {
      rmSync(join(moved, "node_modules", "node-efl", folder), { recursive: true });
    }
    const bare = { PATH: temporaryFolder() };
    expect(await runProgram(moved, process.execPath, bare)).toEqual(printing("Hello true\n"));
    const doctor = join(moved, "node_modules", ".bin", "efl-bindgen");
    expect(
      await run(process.execPath, [doctor, "doctor"], { cwd: moved, env: bare }),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("a C++ compiler: missing, but needed only to build"),
    });
  });
});
