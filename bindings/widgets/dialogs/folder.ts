import { isUtf8 } from "node:buffer";
import { promises as fs } from "node:fs";
import { join } from "node:path";

export interface Entry {
  name: string;
  isFolder: boolean;
  /** False if its name is not UTF-8. `name` is then only good for showing. */
  isNameable: boolean;
}

/** What is at a path, following links; null if there is nothing. Other failures throw. */
export async function kindOf(path: string): Promise<"folder" | "file" | null> {
  try {
    return (await fs.stat(path)).isDirectory() ? "folder" : "file";
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

/** Folders first, then files, each by name. A link counts as what it leads to. */
export async function listFolder(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  // This encoding keeps every byte.
  for (const entry of await fs.readdir(folder, { withFileTypes: true, encoding: "latin1" })) {
    const bytes = Buffer.from(entry.name, "latin1");
    const name = bytes.toString();
    const target = entry.isSymbolicLink() && (await kindOf(join(folder, name)).catch(() => null));
    const isFolder = entry.isDirectory() || target === "folder";
    entries.push({ name, isFolder, isNameable: isUtf8(bytes) });
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
}

const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte"];

/** As file managers show it, in the user's locale. Empty for a file that cannot be read. */
export async function fileSizeText(path: string): Promise<string> {
  const size = await fs.stat(path).then(
    ({ size }) => size,
    () => null,
  );
  if (size === null) return "";
  const step = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, size)) / 3));
  const unitDisplay = step === 0 ? "long" : "short";
  const format = {
    style: "unit",
    unit: UNITS[step],
    unitDisplay,
    maximumFractionDigits: 1,
  } as const;
  return (size / 1000 ** step).toLocaleString(undefined, format);
}
