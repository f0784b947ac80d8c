// The cache of builds. Its one clean build is shared with the other tests that install the tarball.
import * as fs from "node:fs";
import { join } from "node:path";
import { INSTALL_TIMEOUT, installEnvironment, packTarball } from "../support/package-managers";
import { findEfl } from "../../generator/build/system";
import {
  type Options,
  output,
  printing,
  ROOT,
  run,
  runScript,
  temporaryFolder,
  writeFiles,
} from "../support/process";
import { contents } from "../support/projects";

jest.setTimeout(INSTALL_TIMEOUT);

type Env = Options["env"];

const FROM_CACHE =
  /^node-efl: Built runtime, efl, legacy, widgets for EFL [\d.]+, from the cache\n$/;
const PROGRAM = `
  const { app, appearance, Efl } = require("node-efl");
  appearance.mode = "dark";
  const win = new Efl.Ui.Win(app);
  console.log(new (require("node-efl/widgets").Label)(win, { text: "Hi" }).text);
  console.log(typeof require("node-efl/legacy").Elm.Box);
  win.delete();`;

let tarball: string;

/** node-efl as a package manager leaves it before it runs the install script. */
async function unpacked(): Promise<string> {
  const folder = join(temporaryFolder(), "mon café $x");
  fs.mkdirSync(folder);
  await output("tar", ["-xf", tarball, "--strip-components=1"], { cwd: folder });
  fs.symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return folder;
}

const build = (cwd: string, env: Env) =>
  run(process.execPath, ["scripts/node-efl.js", "build"], {
    cwd,
    env: { ...installEnvironment(), ...env },
    timeout: INSTALL_TIMEOUT,
  });

/** The cache of the whole test run, whose entries the tests here copy before they harm them. */
const shared = join(installEnvironment().XDG_CACHE_HOME!, "node-efl");

function copyOfCache() {
  const XDG_CACHE_HOME = temporaryFolder();
  const folder = join(XDG_CACHE_HOME, "node-efl");
  fs.mkdirSync(folder, { mode: 0o700 });
  const names = fs.readdirSync(shared).filter((name) => name.endsWith(".gz"));
  for (const name of names) fs.copyFileSync(join(shared, name), join(folder, name));
  return { env: { XDG_CACHE_HOME }, folder, entries: names.map((name) => join(folder, name)) };
}

/** A build runs the compiler through ccache. This one refuses, which spares a test a clean build. */
function buildWithoutCompiling(cwd: string, env: Env) {
  const ccache = `#!/bin/sh\ncase "$*" in *--version) exec "$@" ;; esac\necho refused; exit 1\n`;
  const folder = temporaryFolder({ ccache });
  fs.chmodSync(join(folder, "ccache"), 0o755);
  // A file in the place of this folder saves configuring node-gyp.
  writeFiles(cwd, { "generated/.staging/links": "" });
  return build(cwd, { PATH: `${folder}:${process.env.PATH}`, ...env });
}

async function expectMiss(cwd: string, env: Env) {
  expect(await buildWithoutCompiling(cwd, env)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^node-efl: Cannot compile .*\nrefused\n$/),
  });
}

let first: string[];
let logs: string[];

beforeAll(async () => {
  tarball = await packTarball();
  first = [await unpacked(), await unpacked()];
  logs = (await Promise.all(first.map((cwd) => build(cwd, {})))).map(({ stderr }) => stderr);
});

test("two installs at once both work, and at most one of them compiles", async () => {
  expect(logs.filter((log) => log.endsWith("from the cache\n"))).not.toEqual([]);
  for (const cwd of first) {
    expect(await runScript(PROGRAM, { cwd })).toEqual(printing("Hi\nfunction\n"));
  }
});

test("a later project gets the same build, current, and compiles nothing", async () => {
  const cwd = await unpacked();
  expect((await buildWithoutCompiling(cwd, {})).stderr).toMatch(FROM_CACHE);
  expect(fs.existsSync(join(cwd, "build"))).toBe(false);
  for (const library of ["efl", "legacy", "widgets", ".tools"]) {
    const filesOf = (root: string) => contents(join(root, "generated", library));
    for (const other of first) expect(filesOf(cwd)).toEqual(filesOf(other));
  }
  fs.accessSync(join(cwd, "generated", ".tools", "reader"), fs.constants.X_OK);
  expect(await run(process.execPath, ["scripts/node-efl.js", "doctor"], { cwd })).toMatchObject({
    status: 0,
  });
  expect((await build(cwd, {})).stderr).toMatch(/^node-efl: Up to date/);
});

test("without XDG_CACHE_HOME, the cache is in ~/.cache", async () => {
  const HOME = temporaryFolder();
  fs.renameSync(copyOfCache().env.XDG_CACHE_HOME, join(HOME, ".cache"));
  const env = { HOME, XDG_CACHE_HOME: undefined };
  expect((await build(await unpacked(), env)).stderr).toMatch(FROM_CACHE);
});

test("a damaged entry is built again", async () => {
  const { env, entries } = copyOfCache();
  for (const entry of entries) fs.truncateSync(entry, 1000);
  await expectMiss(await unpacked(), env);
});

test.each<[string, Env]>([
  ["other flags", { NODE_EFL_CFLAGS: "-DOTHER" }],
  ["flags that make reads", { CXXFLAGS: "-DOTHER" }],
  ["another compiler", { CXX: "ccache c++ -DOTHER" }],
  [
    "the other backend",
    { NODE_EFL_BACKEND: process.env.NODE_EFL_BACKEND === "cmake" ? "gyp" : "cmake" },
  ],
  ["NODE_EFL_NO_CACHE", { NODE_EFL_NO_CACHE: "1" }],
  ["a missing home", { HOME: "/nonexistent/home", XDG_CACHE_HOME: undefined }],
  ["a cache folder that cannot be made", { XDG_CACHE_HOME: "/dev/null/cache" }],
])("with %s, the build goes past the cache", async (_, env) => {
  await expectMiss(await unpacked(), { ...copyOfCache().env, ...env });
});

test.each([
  ["another commit of node-efl", "native/runtime/other.h"],
  ["a checkout", "tsconfig.json"],
])("%s goes past the cache", async (_, file) => {
  await expectMiss(writeFiles(await unpacked(), { [file]: "" }), copyOfCache().env);
});

test("another EFL goes past the cache", async () => {
  const NODE_EFL_EO_DIR = temporaryFolder({ "novel-1/novel.eot": "enum @beta Novel.Mood { a }" });
  fs.cpSync(findEfl().eoFolder, NODE_EFL_EO_DIR, { recursive: true });
  await expectMiss(await unpacked(), { ...copyOfCache().env, NODE_EFL_EO_DIR });
});
