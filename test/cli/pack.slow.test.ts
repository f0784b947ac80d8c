import * as fs from "node:fs";
import { basename, join } from "node:path";
import { bindgen, output, printing, ROOT, run, temporaryFolder } from "../support/process";
import { pack, project, shipped } from "./pack-support";

jest.setTimeout(300_000);

const filesIn = (folder: string) =>
  (fs.readdirSync(folder, { recursive: true }) as string[]).filter((name) =>
    fs.statSync(join(folder, name)).isFile(),
  );
const addonsIn = (folder: string) =>
  filesIn(folder)
    .filter((name) => name.endsWith(".node"))
    .map((name) => basename(name))
    .sort();

describe("a module with React, assets and Workers", () => {
  const SETTINGS = {
    name: "@acme/shop_ping",
    version: "1.2.3",
    type: "module",
    description: "Keeps a list\nin C:\\",
    license: "MIT",
    "node-efl": {
      id: "org.example.Shopping",
      title: "Café",
      assets: ["assets"],
      categories: ["Audio"],
    },
  };
  const FILES = {
    LICENSE: "The project's own licence",
    "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsxdev" } }',
    ".env": "secret",
    "notes/unlisted.txt": "unlisted",
    "data/named.txt": "named",
    "assets/a b.txt": "asset",
    "src/deep/paths.ts": `import { readFileSync } from "node:fs";
      import { join } from "node:path";
      export const read = () => [
        new URL("../../assets/a b.txt", import.meta.url),
        join(import.meta.dirname, "..", "..", "assets", "a b.txt"),
        \`\${__dirname}/../../assets/a b.txt\`,
        new URL("../../data/named.txt", import.meta.url),
      ].map((path) => readFileSync(path, "utf8"));
      export const others = [new URL("../../.env", import.meta.url), join(__dirname, "../../notes")];
      export function fail(): never {
        throw new Error("on purpose");
      }`,
    "src/double.ts": `import { parentPort, workerData } from "node:worker_threads";
      import { read } from "./deep/paths.js";
      parentPort!.postMessage([await Promise.resolve(workerData * 2), read()[0]]);`,
    "src/main.tsx": `#!/usr/bin/env node
      import { once } from "node:events";
      import { readFileSync } from "node:fs";
      import { Worker } from "node:worker_threads";
      import { useState } from "react";
      import { app, Efl } from "node-efl";
      import { elements, render } from "node-efl/react";
      import { fail, read } from "./deep/paths.js";

      if (process.argv[2] === "fail") fail();
      const ui = elements(Efl.Ui);
      class Button extends Efl.Ui.Button {}
      const button = await new Promise<Efl.Ui.Button>((ref) => {
        const Main = () => <ui.Win><ui.Button ref={(made) => void ref(made!)} text={useState("hook")[0]} /></ui.Win>;
        render(<Main />);
      });
      const worker = new Worker(new URL("./double.js", import.meta.url), { workerData: 21 });
      export const result = {
        id: app.id,
        text: button.text,
        names: [button.constructor.name, Button.name],
        assets: read(),
        worker: (await once(worker, "message"))[0],
        version: JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version,
        args: process.argv.slice(2),
        raw: String.raw\`é\`,
        isMain: process.argv[1] === import.meta.filename,
        isProduction: !("_store" in <ui.Win />),
        addons: [...new Set(readFileSync("/proc/self/maps", "utf8").match(/\\/.*\\.node$/gm))].length,
        inCheckout: readFileSync("/proc/self/maps", "utf8").includes(${JSON.stringify(` ${join(ROOT, "generated")}`)}),
      };
      console.log(JSON.stringify(result));
      process.exit();`,
  };
  let folder: string;
  let warnings: string;
  const start = (args: string[] = [], env = {}) =>
    run(join(folder, "bin", "shop-ping"), args, { cwd: "/", env });

  beforeAll(async () => {
    const cwd = project(SETTINGS, FILES, "react", "react-reconciler");
    // As Notepad saves it.
    fs.writeFileSync(join(cwd, "package.json"), `\uFEFF${JSON.stringify(SETTINGS)}\r\n`);
    ({ folder, stderr: warnings } = await shipped(cwd, "src/main.tsx"));
  });

  test("it runs elsewhere, without its project, and through a link", async () => {
    const link = join(temporaryFolder(), "link");
    fs.symlinkSync(join(folder, "bin", "shop-ping"), link);
    const { stdout, stderr } = await run(link, ["a b", "--help", "$x"], { cwd: "/" });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual({
      id: "org.example.Shopping",
      text: "hook",
      names: ["Button", "Button"],
      assets: ["asset", "asset", "asset", "named"],
      worker: [42, "asset"],
      version: "1.2.3",
      args: ["a b", "--help", "$x"],
      raw: "é",
      isMain: true,
      isProduction: true,
      addons: 2,
      inCheckout: false,
    });
  });

  test("it has no addon that it does not use, and no file that nothing lists", () => {
    expect(addonsIn(folder)).toEqual(["efl.node", "runtime.node"]);
    expect(filesIn(folder).filter((name) => /\.env|unlisted/.test(name))).toEqual([]);
    expect(warnings.match(/\S+ seems to use \S+/g)).toEqual([
      "src/deep/paths.ts seems to use .env,",
      "src/deep/paths.ts seems to use notes,",
    ]);
  });

  test("a stack trace names the source's files and lines", async () => {
    const { status, stderr } = await start(["fail"]);
    expect(stderr).toMatch(
      /Error: on purpose\n +at fail \(src\/deep\/paths\.ts:11:15\)\n +at .*src\/main\.tsx:10:39/,
    );
    expect(status).toBe(1);
  });

  test("its compiled code is kept in the user's cache folder, and taken from there", async () => {
    const before = filesIn(folder);
    const env = { XDG_CACHE_HOME: temporaryFolder() };
    const cache = join(env.XDG_CACHE_HOME, "org.example.Shopping", "main.code-cache");
    const first = await start([], env);
    const data = fs.readFileSync(cache);
    expect(filesIn(folder)).toEqual(before);

    // V8 checks only the length of the source, so a changed text shows which of the two ran.
    const script = join(folder, "lib", "shop-ping", "main.js");
    const text = fs.readFileSync(script, "utf8");
    fs.writeFileSync(script, text.replace('"hook"', '"look"'));
    try {
      expect(await start([], env)).toEqual(first);
      fs.writeFileSync(cache, data.subarray(0, data.length / 2));
      expect(await start([], env)).toEqual(printing(first.stdout.replace("hook", "look")));
    } finally {
      fs.writeFileSync(script, text);
    }
  });

  test("it starts without a cache folder", async () => {
    expect(await start([], { XDG_CACHE_HOME: "/dev/null" })).toMatchObject({ status: 0 });
  });

  test("it takes another patch version of EFL, and refuses another series", async () => {
    const installed = (await output("pkg-config", ["--modversion", "eina"])).trim();
    const file = join(folder, "lib", "shop-ping", "start.js");
    const text = fs.readFileSync(file, "utf8");
    const packedFor = (version: string) => {
      fs.writeFileSync(file, text.replace(`"${installed}"`, `"${version}"`));
      return start();
    };
    try {
      expect(await packedFor(`${installed}9`)).toMatchObject({ status: 0, stderr: "" });
      expect(await packedFor("1.25.1")).toMatchObject({
        status: 1,
        stderr: `Café cannot start: it was packed for EFL 1.25, but ${installed} is installed.\n`,
      });
    } finally {
      fs.writeFileSync(file, text);
    }
  });

  test("its .desktop file is valid, and names its icon and its windows", async () => {
    const file = join(folder, "share/applications/org.example.Shopping.desktop");
    expect(await run("desktop-file-validate", ["--no-hints", file])).toEqual(printing(""));
    expect(fs.readFileSync(file, "utf8").split("\n")).toEqual(
      expect.arrayContaining([
        "Name=Café",
        "Comment=Keeps a list in C:\\\\",
        "Exec=shop-ping",
        "Icon=org.example.Shopping",
        "StartupWMClass=org.example.Shopping",
      ]),
    );
    expect(filesIn(folder)).toContain("share/icons/hicolor/scalable/apps/org.example.Shopping.svg");
  });

  test("it has the licences of what it holds", () => {
    const text = fs.readFileSync(join(folder, "share/doc/shop-ping/copyright"), "utf8");
    expect(text).toContain("The project's own licence");
    for (const path of [".", "node_modules/react", "node_modules/scheduler"]) {
      expect(text).toContain(fs.readFileSync(join(ROOT, path, "LICENSE"), "utf8").trim());
    }
    expect(text).not.toMatch(/^(Node\.js|pngjs|esbuild) \d/m);
  });
});

test("a CommonJS program keeps its npm packages, their files and addons, and the legacy API", async () => {
  const npm = (name: string, version: string, dependencies = {}) =>
    JSON.stringify({ name, version, dependencies });
  const cwd = project(
    { name: "old" },
    {
      "node_modules/words/package.json": npm("words", "1.0.0", { shared: "2" }),
      "node_modules/words/words.txt": "from a file",
      "node_modules/words/index.js": `const read = (path) => require("fs").readFileSync(path, "utf8");
        module.exports = [read(__dirname + "/words.txt"), read(require.resolve("shared/data.txt"))];`,
      "node_modules/words/node_modules/shared/package.json": npm("shared", "2.0.0"),
      "node_modules/words/node_modules/shared/data.txt": "two",
      "node_modules/shared/package.json": npm("shared", "1.0.0"),
      "node_modules/shared/data.txt": "one",
      "main.js": `const { isMainThread, parentPort, Worker } = require("node:worker_threads");
        if (!isMainThread) return parentPort.postMessage(require("koffi").load("libc.so.6").func("int abs(int)")(-7));
        const { app } = require("node-efl");
        const { Elm } = require("node-efl/legacy");
        sloppy = require("node:fs").readFileSync(require.resolve("shared/data.txt"), "utf8");
        new Worker(__filename).on("message", (number) => {
          console.log(require.main === module, app.id, Elm.Entry.name, number, sloppy, ...require("words"));
        });`,
    },
    "koffi",
  );
  const { folder } = await shipped(cwd, "main.js");
  expect(await run(join(folder, "bin", "old"), [], { cwd: "/" })).toEqual(
    printing("true old Entry 7 one from a file two\n"),
  );
  expect(addonsIn(folder)).toEqual(["efl.node", "koffi.node", "legacy.node", "runtime.node"]);
});

test("a user's own library is built, and shipped with the shared library that it links", async () => {
  const cwd = project({ name: "tally-counter" }, { "extra.c": "int extra(void) { return 1; }" });
  fs.cpSync(join(ROOT, "examples", "own-library"), join(cwd, "own"), {
    recursive: true,
    filter: (path) => !/(package\.json|node_modules|\/tally)$/.test(path),
  });
  fs.appendFileSync(
    join(cwd, "own", "main.ts"),
    "console.log(Example.Tally.name, process.env.LD_LIBRARY_PATH);",
  );
  await output("cc", ["-shared", "-Wl,-soname,libextra.so", "-o", "libextra.so", "extra.c"], {
    cwd,
  });
  const options = "--eo eo --source src --corrections corrections.json --lib ../libextra.so";
  const args = ["generate", ...options.split(" "), "--out", "tally", "--no-compile"];
  expect(await bindgen(args, { cwd: join(cwd, "own") })).toMatchObject({ status: 0 });

  const { folder } = await shipped(cwd, "own/main.ts");
  const env = { LD_LIBRARY_PATH: undefined };
  const outcome = await run(join(folder, "bin", "tally-counter"), [], { cwd: "/", env });
  expect(outcome).toMatchObject({ status: 0, stderr: "" });
  expect(outcome.stdout).toMatch(/^Tally undefined\n.*10.*, with 2 left over\n$/);
  expect(filesIn(folder)).toContain("lib/tally-counter/lib/libextra.so");
});

test.each(["todo.ts", "todo-react.tsx"])("without Node, %s takes at most 6 MB", async (name) => {
  const out = temporaryFolder();
  expect(await pack(ROOT, [`examples/${name}`, "--no-node", "--out", out])).toMatchObject({
    status: 0,
  });
  const blocks = filesIn(out).map((file) => Math.ceil(fs.statSync(join(out, file)).size / 4096));
  expect(blocks.reduce((sum, count) => sum + count) * 4096).toBeLessThanOrEqual(6e6);
  expect(addonsIn(out)).toEqual(["efl.node", "runtime.node", "widgets.node"]);
});
