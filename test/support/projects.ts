import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, temporaryFolder, writeFiles } from "./process";

/** A user's project, with a space and an accent in its path, that depends on this checkout. */
export function linkedProject(files: Record<string, string | Uint8Array> = {}): string {
  const project = join(temporaryFolder(), "mon café");
  mkdirSync(join(project, "node_modules"), { recursive: true });
  symlinkSync(ROOT, join(project, "node_modules", "node-efl"));
  symlinkSync(join(ROOT, "node_modules", "@types"), join(project, "node_modules", "@types"));
  return writeFiles(project, files);
}

export const tsc = (cwd: string, ...args: string[]) =>
  run(process.execPath, [require.resolve("typescript/bin/tsc"), ...args], {
    cwd,
    timeout: 240_000,
  });

/** The hash of each file in a folder, or with `times` its modification time too. */
export function contents(folder: string, { times = false } = {}): Record<string, string> {
  const state = (path: string) =>
    createHash("sha1").update(readFileSync(path)).digest("hex") +
    (times ? statSync(path).mtimeMs : "");
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, state(join(folder, name))]));
}
