import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";

export function hashOf(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
}

/** A file's text, or null if there is no such file. */
export function readIfPresent(path: string): string | null {
  return fs.existsSync(path) ? fs.readFileSync(path, "utf8") : null;
}

/** Reads what an earlier build noted. A note that is absent or damaged only costs time. */
export function readNote<T>(path: string): T | null {
  try {
    return JSON.parse(fs.readFileSync(path, "utf8")) as T;
  } catch {
    return null;
  }
}

export function holds(path: string, content: string | Buffer): boolean {
  return fs.existsSync(path) && fs.readFileSync(path).equals(Buffer.from(content));
}

/** Replaces a file at once, and leaves an equal one alone so that nothing is compiled again. */
export function writeIfChanged(path: string, content: string | Buffer): boolean {
  if (holds(path, content)) return false;
  fs.mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, content);
  fs.renameSync(temporary, path);
  return true;
}

/** Makes a folder hold exactly these files. */
export function writeFolder(folder: string, files: ReadonlyMap<string, string>): void {
  for (const [name, text] of files) writeIfChanged(join(folder, name), text);
  for (const name of filesIn(folder)) if (!files.has(name)) remove(join(folder, name));
}

/** The names in a folder, sorted; none if there is no such folder. */
export function filesIn(folder: string, pattern = /./): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => pattern.test(name)).sort();
}

/** The paths of the files in a folder and its sub-folders, sorted. */
export function filesUnder(folder: string): string[] {
  return filesIn(folder)
    .map((name) => join(folder, name))
    .flatMap((path) => (fs.statSync(path).isDirectory() ? filesUnder(path) : [path]));
}

export function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
}

/** Makes a relative symbolic link, which survives a move of the whole project. */
export function link(path: string, target: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const text = relative(fs.realpathSync(dirname(path)), fs.realpathSync(target));
  if (fs.lstatSync(path, { throwIfNoEntry: false }) && fs.readlinkSync(path) === text) return;
  fs.rmSync(path, { force: true });
  fs.symlinkSync(text, path);
}

export const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
