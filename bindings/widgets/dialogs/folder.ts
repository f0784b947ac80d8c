import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";

export interface Entry {
  name: string;
  isFolder: boolean;
}

/** What is at a path, following links; null if there is nothing. Other failures throw. */
export async function kindOf(path: string): Promise<"folder" | "file" | null> {
  try {
    return (await stat(path)).isDirectory() ? "folder" : "file";
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

/** Folders first, then files, each by name. A link counts as what it leads to. */
export async function listFolder(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    const target = entry.isSymbolicLink() && (await kindOf(join(folder, name)).catch(() => null));
    entries.push({ name, isFolder: entry.isDirectory() || target === "folder" });
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
}
