/** Finds out which assets the program writes itself, since a watcher cannot tell who has written. */
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isInside } from "../project/paths";

const { O_WRONLY, O_RDWR } = fs.constants;

const isForWriting = (flags: unknown): boolean =>
  typeof flags === "number"
    ? (flags & (O_WRONLY | O_RDWR)) !== 0
    : typeof flags === "string" && /[wa+]/.test(flags);

const first = ([path]: unknown[]): unknown[] => [path];
const second = ([, path]: unknown[]): unknown[] => [path];

/** The arguments that name what each function changes. A stream calls `open`. */
const WRITERS: Record<string, (args: unknown[]) => unknown[]> = {
  appendFile: first,
  copyFile: second,
  cp: second,
  open: ([path, flags]) => (isForWriting(flags) ? [path] : []),
  rename: (args) => args.slice(0, 2),
  rm: first,
  truncate: first,
  unlink: first,
  writeFile: first,
};

function pathOf(given: unknown): string | null {
  if (given instanceof URL) return given.protocol === "file:" ? fileURLToPath(given) : null;
  return typeof given === "string" || Buffer.isBuffer(given) ? resolve(String(given)) : null;
}

/** Calls the listener once for each path, before it is first written. */
export function followWrites(assets: string[], listener: (path: string) => void): void {
  if (assets.length === 0) return;
  const told = new Set<string>();
  const note = (path: string | null): void => {
    if (!path || told.has(path) || !assets.some((top) => isInside(path, top))) return;
    told.add(path);
    listener(path);
  };
  for (const [name, targets] of Object.entries(WRITERS)) {
    const apply = (write: () => unknown, self: unknown, args: unknown[]): unknown => {
      targets(args).map(pathOf).forEach(note);
      return Reflect.apply(write, self, args);
    };
    const wrap = (owner: object, key: string): boolean =>
      Reflect.set(owner, key, new Proxy(Reflect.get(owner, key) as () => unknown, { apply }));
    wrap(fs, name);
    wrap(fs, `${name}Sync`);
    wrap(fs.promises, name);
  }
  syncBuiltinESMExports();
}
