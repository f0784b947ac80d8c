import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packTarball } from "../support/package-managers";
import { output, printing, ROOT, run, temporaryFolder } from "../support/process";
import { tsc } from "../support/projects";

jest.setTimeout(300_000);

const create = (cwd: string, ...args: string[]) =>
  run(process.execPath, [join(ROOT, "scripts", "node-efl.js"), "create", ...args], { cwd });

const manifestOf = (project: string) =>
  JSON.parse(readFileSync(join(project, "package.json"), "utf8"));

/** Stands in for an install, which the tutorial's test does for real. */
function linkPackages(project: string): void {
  const { dependencies, devDependencies } = manifestOf(project);
  mkdirSync(join(project, "node_modules", "@types"), { recursive: true });
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const source = name === "node-efl" ? ROOT : join(ROOT, "node_modules", name);
    symlinkSync(source, join(project, "node_modules", name));
  }
}

test.each([
  ["plain", [], "ts"],
  ["React", ["--react"], "tsx"],
])("a %s project passes its type check and its test", async (_, options, extension) => {
  const cwd = temporaryFolder();
  const title = `Zoë's "$&" &amp; {list}`;
  const { stdout } = await create(cwd, title, ...options);
  const enter = /^ {2}(cd .*)$/m.exec(stdout)![1];
  const project = (await output("sh", ["-c", `${enter} && pwd`], { cwd })).trim();
  expect(project).toBe(join(cwd, title));
  expect(manifestOf(project)).toMatchObject({
    name: "zoe-s-amp-list",
    "node-efl": { id: "org.example.ZoeSAmpList", title },
  });
  expect(readFileSync(join(project, `src/app.${extension}`), "utf8")).toContain(
    JSON.stringify(title),
  );

  linkPackages(project);
  expect(await tsc(project)).toEqual(printing(""));
  const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
  const env = { NO_COLOR: "1" };
  expect(await output(process.execPath, [vitest, "run"], { cwd: project, env })).toMatch(
    /Tests +1 passed/,
  );
});

test("the project's copy of node-efl has the files that npm would pack", async () => {
  const cwd = temporaryFolder();
  await create(cwd, ".");
  const list = async (tarball: string) =>
    (await output("tar", ["-tf", tarball]))
      .split("\n")
      .filter((name) => /[^/]$/.test(name))
      .sort();
  const copy = join(cwd, manifestOf(cwd).dependencies["node-efl"].replace("file:", ""));
  expect(await list(copy)).toEqual(await list(await packTarball()));
});

test.each([
  ["заметки", "my-app", "Заметки"],
  ["2048", "my-2048-app", "2048"],
  ["node-efl", "my-node-efl-app", "Node efl"],
  ["Photo_Album", "photo-album", "Photo Album"],
])("the folder %s gives the package %s", async (folder, name, title) => {
  const cwd = temporaryFolder();
  await create(cwd, folder);
  expect(manifestOf(join(cwd, folder))).toMatchObject({ name, "node-efl": { title } });
});

test("other files may be there, but if one is in the way nothing is written", async () => {
  const files = { "app/package.json": "mine", "app/src": "mine", "app/notes.txt": "mine" };
  const cwd = temporaryFolder(files);
  symlinkSync("nowhere", join(cwd, "app", "tsconfig.json"));
  expect(await create(cwd, "app")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      "exist already: app/package.json, app/tsconfig.json, app/src\n",
    ),
  });
  expect(readdirSync(join(cwd, "app"))).toHaveLength(4);
  expect(readFileSync(join(cwd, "app", "package.json"), "utf8")).toBe("mine");

  const shared = temporaryFolder({ "notes.txt": "mine", "src/old.ts": "mine" });
  expect(await create(shared, ".")).toMatchObject({ status: 0 });
  expect(readdirSync(join(shared, "src"))).toEqual(["app.test.ts", "app.ts", "main.ts", "old.ts"]);
});

test("without a folder it is wrong usage", async () => {
  expect(await create(temporaryFolder())).toMatchObject({ status: 2 });
});
