import * as fs from "node:fs";
import { isAbsolute, join, relative } from "node:path";

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}

export const isFile = (path: string) => fs.existsSync(path) && fs.statSync(path).isFile();

/** The files under a path, through symbolic links, in a fixed order. */
export function walk(path: string, skip: (path: string) => boolean, above: string[] = []) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [path] : [];
  const real = fs.realpathSync(path);
  if (above.includes(real)) return [];
  const children = fs.readdirSync(path).map((name) => join(path, name));
  return children
    .sort()
    .flatMap((child): string[] => (skip(child) ? [] : walk(child, skip, [...above, real])));
}

/** The file of a script. TypeScript has a source say "worker.js" for worker.ts. */
export function sourceAt(path: string): string | undefined {
  if (!/\.[cm]?[jt]sx?$/.test(path)) return undefined;
  return [path, path.replace(/js(x?)$/, "ts$1"), path.replace(/js$/, "tsx")].find(isFile);
}
