import * as fs from "node:fs";
import { basename, join } from "node:path";
import { entryPath, readEntry, writeEntry } from "../../generator/build/cache";
import { runScript, temporaryFolder } from "../support/process";

const BUILD = {
  files: new Map([["efl/efl.node", Buffer.from(Array.from({ length: 999 }, (_, at) => at * at))]]),
  warnings: ["left out: café"],
};
const asRoot = process.geteuid!() === 0 ? test : test.skip;

let folder: string;
let path: string;

beforeEach(() => {
  folder = temporaryFolder();
  path = entryPath(folder, "a");
  writeEntry(folder, "a", BUILD);
});

test("an entry gives back what was kept", () => {
  expect(readEntry(folder, "a")).toEqual(BUILD);
  expect(readEntry(folder, "b")).toBeNull();
});

test.each<[string, () => void]>([
  ["is empty", () => fs.truncateSync(path)],
  ["lacks its last byte", () => fs.truncateSync(path, fs.statSync(path).size - 1)],
  ["others can write", () => fs.chmodSync(path, 0o666)],
  ["is a link", () => (fs.renameSync(path, `${path}.x`), fs.symlinkSync(`${path}.x`, path))],
  [
    "was made for another key",
    () => (writeEntry(folder, "b", BUILD), fs.renameSync(entryPath(folder, "b"), path)),
  ],
])("an entry that %s is refused, and the next build replaces it", (_, harm) => {
  harm();
  expect(readEntry(folder, "a")).toBeNull();
  writeEntry(folder, "a", BUILD);
  expect(readEntry(folder, "a")).toEqual(BUILD);
});

test("no changed byte gives other files", () => {
  const good = fs.readFileSync(path);
  for (let at = 0; at < good.length; at++) {
    fs.writeFileSync(
      path,
      good.map((byte, index) => (index === at ? byte ^ 0x10 : byte)),
    );
    expect([null, BUILD]).toContainEqual(readEntry(folder, "a"));
  }
});

asRoot("another user's entry is refused", () => {
  fs.chownSync(path, 65534, 65534);
  expect(readEntry(folder, "a")).toBeNull();
});

test("a cache that cannot be written is no error", () => {
  writeEntry(join(folder, "gone"), "a", BUILD);
  expect(fs.readdirSync(folder)).toEqual([basename(path)]);
});

test("the eight entries that were used last stay, and files of others too", () => {
  const keys = [..."abcdefgh"];
  fs.writeFileSync(join(folder, "notes.txt"), "");
  fs.writeFileSync(`${path}.killed.tmp`, "");
  fs.utimesSync(`${path}.killed.tmp`, 1, 1);
  for (const [index, key] of keys.entries()) {
    writeEntry(folder, key, BUILD);
    fs.utimesSync(entryPath(folder, key), 10 + index, 10 + index);
  }
  readEntry(folder, "a");
  writeEntry(folder, "i", BUILD);
  const kept = [..."acdefghi"].map((key) => basename(entryPath(folder, key)));
  expect(fs.readdirSync(folder).sort()).toEqual([...kept, "notes.txt"]);
});

describe("the cache's folder", () => {
  const folderWith = async (env: Record<string, string>) =>
    (await runScript(`console.log(require("./dist/generator/build/cache").cacheFolder())`, { env }))
      .stdout;

  test("is in the home if XDG_CACHE_HOME is relative", async () => {
    expect(await folderWith({ HOME: folder, XDG_CACHE_HOME: "here" })).toBe(
      `${folder}/.cache/node-efl\n`,
    );
  });

  test("is not made in a home that is missing", async () => {
    expect(await folderWith({ HOME: join(folder, "gone") })).toBe("null\n");
    expect(fs.existsSync(join(folder, "gone"))).toBe(false);
  });

  test("is not used if others can write to it", async () => {
    fs.mkdirSync(join(folder, "node-efl"));
    fs.chmodSync(join(folder, "node-efl"), 0o777);
    expect(await folderWith({ XDG_CACHE_HOME: folder })).toBe("null\n");
  });

  asRoot("is not made in another user's home, as under sudo", async () => {
    fs.chownSync(folder, 65534, 65534);
    expect(await folderWith({ HOME: folder })).toBe("null\n");
  });
});
