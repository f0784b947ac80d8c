/** Writes a tree as a folder, in place of the last one, and never at the cost of another's file. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, relative } from "node:path";
import { filesIn, json, readNote, remove } from "../../generator/build/files";
import { UserError } from "../../generator/problems";
import type { Tree } from "./tree";

/** Lists what packing wrote, with each file's hash. */
const RECORD = ".node-efl-pack.json";

/** How the name of a folder starts in which a run writes, and which an interrupted one leaves. */
const DRAFT = ".node-efl-packing-";

interface Written {
  version: 1;
  files: Record<string, string>;
}

const hashOfFile = (path: string) =>
  createHash("sha256").update(fs.readFileSync(path)).digest("hex");

/** All but the folders, without following links. */
function entriesUnder(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? entriesUnder(path) : [path];
  });
}

/** Throws unless the folder is absent, or holds nothing but what packing wrote. */
export function checkFolderTarget(folder: string): void {
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })) return;
  const refuse = (why: string) => new UserError(`${why}. Move it away, or use --out.`);
  if (!fs.statSync(folder).isDirectory()) throw refuse(`${folder} is not a folder`);
  const record = readNote<Written>(join(folder, RECORD));
  if (record?.version !== 1) {
    if (filesIn(folder).every((name) => name.startsWith(DRAFT))) return;
    throw new UserError(
      `${folder} has files that node-efl pack did not write. Give --out a new or an empty folder.`,
    );
  }
  for (const path of entriesUnder(folder)) {
    const name = relative(folder, path);
    if (name === RECORD || name.startsWith(DRAFT)) continue;
    if (!Object.hasOwn(record.files, name))
      throw refuse(`${path} was not written by node-efl pack`);
    if (!fs.lstatSync(path).isFile() || hashOfFile(path) !== record.files[name]) {
      throw refuse(`${path} has changed since node-efl pack wrote it`);
    }
  }
}

/** The folder itself stays, since it may be the current one or a mount point. */
export function writeFolder(tree: Tree, folder: string): void {
  checkFolderTarget(folder);
  fs.mkdirSync(folder, { recursive: true });
  const old = fs.readdirSync(folder);
  const draft = fs.mkdtempSync(join(folder, DRAFT));
  try {
    tree.save(draft);
    const names = [...tree.files.keys()].sort();
    const files = Object.fromEntries(names.map((name) => [name, hashOfFile(join(draft, name))]));
    fs.writeFileSync(join(draft, RECORD), json({ version: 1, files } satisfies Written));
    for (const name of old) if (name !== RECORD) remove(join(folder, name));
    // The record sorts first, so it covers whatever an interrupted run has moved.
    for (const name of filesIn(draft)) fs.renameSync(join(draft, name), join(folder, name));
  } finally {
    remove(draft);
  }
}
