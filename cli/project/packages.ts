/** The npm packages that a program's files belong to. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { MANIFEST } from "../../generator/build/manifest";
import { walk } from "./paths";

export interface PackageJson {
  name?: string;
  version?: string;
  type?: string;
  license?: unknown;
  dependencies?: object;
  optionalDependencies?: object;
  peerDependencies?: object;
}

/** A process must have one copy of these, and that lies in the bundle. */
export const SINGLETONS = /^(node-efl|react|react-reconciler)(\/|$)/;

export function packageJsonIn(folder: string): PackageJson | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return undefined;
  return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as PackageJson;
}

/** The nearest folder above a file whose package.json passes a test. */
export function folderAbove(file: string, test: (data: PackageJson) => unknown) {
  for (let folder = dirname(file); folder !== "/"; folder = dirname(folder)) {
    const data = packageJsonIn(folder);
    if (data && test(data)) return folder;
  }
}

export const packageOf = (file: string) => folderAbove(file, (data) => data.name);

/** Whether `efl-bindgen generate` wrote this package. */
export const isBinding = (folder: string) => existsSync(join(folder, MANIFEST));

/** The folder of the package that this name means in a folder, if it is installed. */
export function findPackage(name: string, from: string): string | undefined {
  if (process.versions.pnp) {
    const load = createRequire(join(from, "package.json"));
    const yarn = load("pnpapi") as { resolveToUnqualified(name: string, issuer: string): string };
    try {
      // Yarn also names the optional packages for other systems, which it has not fetched.
      const folder = resolve(yarn.resolveToUnqualified(name, `${from}/`));
      return packageJsonIn(folder) && folder;
    } catch {
      return undefined;
    }
  }
  for (let folder = from; ; folder = dirname(folder)) {
    const candidate = join(folder, "node_modules", name);
    if (existsSync(join(candidate, "package.json"))) return realpathSync(candidate);
    if (folder === "/") return undefined;
  }
}

/** The installed packages among these, as their names and folders. */
function installed(folder: string, ...lists: (object | undefined)[]): [string, string][] {
  return [...new Set(lists.flatMap((list) => Object.keys(list ?? {})))].flatMap((name) => {
    const found = SINGLETONS.test(name) ? undefined : findPackage(name, folder);
    return found ? [[name, found] as [string, string]] : [];
  });
}

export function dependenciesOf(folder: string): [name: string, folder: string][] {
  const { dependencies, optionalDependencies, peerDependencies } = packageJsonIn(folder)!;
  return installed(folder, dependencies, optionalDependencies, peerDependencies);
}

/** What only a compiler or an editor reads. */
const NOT_RUN = /^(node_modules|\.git|\.deps|obj|obj\.target)$|\.(d\.[cm]?ts|o|a|c|cc|cpp|h|hpp)$/;

/** The files of a package that it may need while it runs. */
export const filesOf = (folder: string) => walk(folder, (path) => NOT_RUN.test(basename(path)));

/** Many packages keep each system's addon in an optional dependency. */
export function hasAddon(folder: string): boolean {
  const optional = installed(folder, packageJsonIn(folder)!.optionalDependencies);
  return [folder, ...optional.map(([, path]) => path)].some((path) =>
    filesOf(path).some((file) => file.endsWith(".node")),
  );
}
