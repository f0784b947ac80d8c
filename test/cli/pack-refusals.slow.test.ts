import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../support/process";
import { pack, project } from "./pack-support";

const MAIN = { "main.js": 'console.log("hello");' };

test.each([
  [{ name: 7 }, '"name" must be a string'],
  [{ name: "日本" }, '"name" needs two or more of a-z'],
  [{ version: "one" }, '"version" must look like "1.0.0", and not "one"'],
  [{ author: { name: [] } }, '"author.name" must be a string'],
  [{ homepage: "https://example.org\nDepends: x" }, '"homepage" must look like'],
  [{ "node-efl": [] }, '"node-efl" must be an object'],
  [{ "node-efl": { asset: [] } }, '"node-efl.asset" is no setting. There are: id, title'],
  [{ "node-efl": { id: "../x" } }, '"node-efl.id" must look like "org.example.Shopping"'],
  [{ "node-efl": { icon: "icon.ico" } }, '"node-efl.icon" must look like "assets/icon.svg"'],
  [{ "node-efl": { icon: "gone.png" } }, '"node-efl.icon" names gone.png, but there is no'],
  [{ "node-efl": { assets: "assets" } }, '"node-efl.assets" must be a list of strings'],
  [{ "node-efl": { assets: [".."] } }, '"node-efl.assets" names .., which is outside the project'],
  [{ "node-efl": { categories: ["Tools"] } }, '"node-efl.categories" has "Tools"'],
  [{ "node-efl": { depends: ["a, b"] } }, '"node-efl.depends" has "a, b"'],
])("the setting %j is refused by its key", async (settings, message) => {
  const cwd = project(settings, MAIN);
  const { status, stderr } = await pack(cwd, ["main.js"]);
  expect(stderr).toContain(`${cwd}/package.json: ${message}`);
  expect([status, existsSync(join(cwd, "release"))]).toEqual([1, false]);
});

test.each([
  [[], 2, "Name the program's first file"],
  [["main.js", "--format", "rpm"], 2, "The format is dir or deb, not 'rpm'"],
  [["gone.ts"], 1, "gone.ts: no such file"],
  [["package.json"], 1, "package.json: not a TypeScript or JavaScript file"],
  [["broken.ts"], 1, 'broken.ts:2:7: Expected identifier but found "="'],
  [["lacking.ts"], 1, 'lacking.ts:1:8: Could not resolve "not-installed"'],
  [["late.mjs"], 1, 'late.mjs: a packed program cannot look up "node-efl" while it runs'],
])("the arguments %j fail with their cause", async (args, code, message) => {
  const cwd = project(
    { name: "demo" },
    {
      ...MAIN,
      "broken.ts": "void __dirname;\nconst = 1;",
      "lacking.ts": 'import "not-installed";',
      "late.mjs": `import { createRequire } from "node:module";
        createRequire(import.meta.url)("node-efl");`,
    },
  );
  const { status, stderr } = await pack(cwd, args);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("    at ");
  expect(status).toBe(code);
});

test("packing again replaces only what packing wrote", async () => {
  const settings = { name: "demo", "node-efl": { assets: ["."] } };
  const cwd = project(settings, { ...MAIN, "old.txt": "old", "release/notes.txt": "mine" });
  const again = (...args: string[]) => pack(cwd, ["main.js", "--no-node", ...args]);
  const folder = join(cwd, "release", "demo");
  expect(await again()).toMatchObject({ status: 0, stdout: `${folder}\n` });
  rmSync(join(cwd, "old.txt"));
  expect(await again()).toMatchObject({ status: 0 });
  expect(readdirSync(join(folder, "lib/demo/app"))).toEqual(["main.js", "package.json"]);

  for (const [name, complaint] of [
    ["lib/demo/app/saved.db", "was not written by node-efl pack"],
    ["bin/demo", "has changed since node-efl pack wrote it"],
  ]) {
    writeFiles(folder, { [name]: "mine" });
    expect((await again()).stderr).toContain(`${join(folder, name)} ${complaint}`);
    expect(readFileSync(join(folder, name), "utf8")).toBe("mine");
    rmSync(join(folder, name));
  }
  expect((await again("--out", "release")).stderr).toContain(
    "has files that node-efl pack did not",
  );
  expect((await again("--out", "release/notes.txt")).stderr).toContain("is not a folder");
  expect(readFileSync(join(cwd, "release/notes.txt"), "utf8")).toBe("mine");
});
