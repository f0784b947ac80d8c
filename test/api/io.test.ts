import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { constants, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { app, Efl } from "node-efl";
import { startScript, temporaryFolder } from "../support/process";

describe("Efl.Io.Manager", () => {
  const folder = temporaryFolder({ "a.txt": "hello", "größe 😀": "", "inner/b.txt": "!" });

  test("lists a folder", async () => {
    using manager = new Efl.Io.Manager(app);
    const paths: string[] = [];
    expect(await manager.ls(folder, (batch) => paths.push(...batch))).toBe(3n);
    expect(paths.sort()).toEqual(["a.txt", "größe 😀", "inner"].map((name) => join(folder, name)));
  });

  test("lists a tree with the type of each entry", async () => {
    using manager = new Efl.Io.Manager(app);
    const types = new Map<string, string>();
    await manager.statLs(folder, true, (entries) => {
      for (const { name, type } of entries) types.set(name, type);
    });
    expect(Object.fromEntries(types)).toEqual({
      "a.txt": "file",
      "größe 😀": "file",
      inner: "directory",
      "b.txt": "file",
    });
  });

  test("stats a file as Node does", async () => {
    using manager = new Efl.Io.Manager(app);
    const file = join(folder, "a.txt");
    const { ino, mode, mtimeMs } = statSync(file);
    const stat = await manager.stat(file);
    expect([stat.size, stat.ino, stat.mode]).toEqual([5, ino, mode]);
    expect(stat.mtime).toBe(Math.floor(mtimeMs / 1000));
  });

  test("rejects for what does not exist", async () => {
    using manager = new Efl.Io.Manager(app);
    const missing = join(folder, "missing");
    await expect(manager.stat(missing)).rejects.toMatchObject({ code: "ENOENT" });
    await expect(manager.ls(missing, () => {})).rejects.toMatchObject({ code: "ENOENT" });
  });
});

describe("Efl.Io.Copier", () => {
  test("copies a file", async () => {
    const content = randomBytes(300_000);
    const folder = temporaryFolder({ original: content });
    using source = new Efl.Io.File(app, { file: join(folder, "original") });
    using destination = new Efl.Io.File(app, {
      file: join(folder, "copy"),
      flags: constants.O_WRONLY | constants.O_CREAT,
      mode: 0o600,
    });
    using copier = new Efl.Io.Copier(app, { source, destination });
    await once(copier, "done");
    expect(copier.progress).toEqual({ read: 300_000n, written: 300_000n, total: 300_000n });
    expect(readFileSync(join(folder, "copy")).equals(content)).toBe(true);
  });

  test("keeps the process alive until it is done, and no longer", async () => {
    const { child, outcome, printed } = startScript(`
      const { app, Efl } = require("node-efl");
      const copier = new Efl.Io.Copier(app, { source: new Efl.Io.Stdin(app) });
      copier.on("done", () => console.log(Buffer.from(copier.binbufSteal()).toString()));
      setTimeout(() => console.log("waiting"), 100).unref();`);
    await printed("waiting");
    child.stdin?.end("piped");
    expect(await outcome).toMatchObject({ status: 0, stdout: "waiting\npiped\n", stderr: "" });
  });
});
