/** Lays the project and its packages out again below `app`, so that relative paths still hold. */
import { dirname, join, relative } from "node:path";
import { hashOf } from "../../generator/build/files";
import { PACKAGE_ROOT } from "../../generator/paths";
import { dependenciesOf, packageJsonIn, packageOf } from "../project/packages";
import { isInside } from "../project/paths";

export class Layout {
  /** The files that ask where they are, by their keys. */
  readonly places = new Map<string, string>();
  /** Single files that the code opens, such as addons. */
  readonly files = new Set<string>();
  /** The packages that are copied whole. A name is one by which the program asks at run time. */
  readonly #whole = new Map<string, string | undefined>();
  /** The package at each path below `app`. */
  readonly #taken = new Map<string, string>();

  constructor(readonly root: string) {}

  isNodeEfl(file: string): boolean {
    if (!isInside(file, PACKAGE_ROOT)) return false;
    const path = relative(PACKAGE_ROOT, file);
    return /^(index\.js|package\.json|(dist\/)?(lib|bindings)\/|generated\/|scripts\/)/.test(path);
  }

  /** The folder of the package that a file belongs to, or undefined for one of the program's own. */
  ownerOf(file: string): string | undefined {
    if (this.isNodeEfl(file)) return PACKAGE_ROOT;
    const isOwn =
      isInside(file, this.root) && !/(^|\/)(node_modules|\.yarn)\//.test(this.nameOf(file));
    return isOwn ? undefined : packageOf(file);
  }

  /** A file's path as the project sees it, for messages. */
  nameOf(file: string): string {
    return relative(this.root, file);
  }

  /** An expression for the `Place` of a file. */
  placeOf(file: string): string {
    const key = `at_${hashOf(this.nameOf(file)).slice(0, 10)}`;
    this.places.set(key, file);
    return `$packed.places.${key}`;
  }

  copyWhole(folder: string, name?: string): void {
    this.#whole.set(folder, name ?? this.#whole.get(folder));
  }

  #claim(folder: string, name = packageJsonIn(folder)!.name!): string {
    for (let copy = 0; ; copy++) {
      const path = join(copy === 0 ? "" : `node_modules/.copy-${copy}`, "node_modules", name);
      if ((this.#taken.get(path) ?? folder) !== folder) continue;
      this.#taken.set(path, folder);
      return path;
    }
  }

  /** The package that Node would find by this name from a path below `app`. */
  #visible(name: string, from: string): string | undefined {
    const found = this.#taken.get(join(from, "node_modules", name));
    return found ?? (from === "." ? undefined : this.#visible(name, dirname(from)));
  }

  /** Gives each whole package and all that it depends on a path, as npm would. Call it once. */
  placePackages(): [path: string, folder: string][] {
    const roots = [...this.#whole].sort().sort(([, a], [, b]) => Number(!a) - Number(!b));
    const queue = roots.map(([folder, name]): [string, string] => [
      this.#claim(folder, name),
      folder,
    ]);
    for (const [path, folder] of queue) {
      for (const [name, dependency] of dependenciesOf(folder)) {
        const visible = this.#visible(name, path);
        if (visible === dependency) continue;
        const target = join(visible === undefined ? "" : path, "node_modules", name);
        this.#taken.set(target, dependency);
        queue.push([target, dependency]);
      }
    }
    return queue;
  }

  /** A file's path below `app`. Call `placePackages` first. */
  pathOf(file: string): string {
    const owner = this.ownerOf(file);
    if (owner === undefined) return this.nameOf(file).replace(/(?<=^(\.\.\/)*)\.\.(?=\/)/g, "_up");
    const placed = [...this.#taken].find(([, folder]) => folder === owner)?.[0];
    return join(placed ?? this.#claim(owner), relative(owner, file));
  }
}
