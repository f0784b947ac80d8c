import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { commandFor, quoted } from "./command";

/** This module runs from dist/, and also as a part of the bundle. */
export const PACKAGE_ROOT = __dirname.replace(/\/(dist\/lib\/load|generated\/efl)$/, "");
export const RUNTIME_ADDON = join(PACKAGE_ROOT, "generated", "runtime.node");
export const EFL_ADDON = join(PACKAGE_ROOT, "generated", "efl", "efl.node");

/** Whether this is a clone of node-efl, and not an installed package. */
export const isCheckout = () => existsSync(join(PACKAGE_ROOT, "tsconfig.json"));

/** The folder of the package that an addon belongs to. */
export function packageOf(addon: string): string {
  return addon === RUNTIME_ADDON ? PACKAGE_ROOT : resolve(dirname(addon), "..", "..");
}

export function nameOf(addon: string): string {
  const root = packageOf(addon);
  return root === PACKAGE_ROOT ? "node-efl" : `The binding in ${root}`;
}

/** What the user types to call the command node-efl. */
const command = () => commandFor(PACKAGE_ROOT);

/** The command that builds an addon anew. `npm rebuild` does nothing where scripts are blocked. */
export function rebuildCommand(addon: string): string {
  const root = packageOf(addon);
  if (root !== PACKAGE_ROOT) return `${command()} build ${quoted(root)}`;
  if (isCheckout()) {
    return process.cwd() === root ? "npm run build" : `npm --prefix ${quoted(root)} run build`;
  }
  // In the folder of a library's package, the command would build that.
  return existsSync("efl-bindgen.json")
    ? `${command()} build ${quoted(root)}`
    : `${command()} build`;
}

const coded = (code: string, message: string) => Object.assign(new Error(message), { code });

/** The error for an addon that has not been built, with the command that builds it. */
export function notBuilt(addon: string, name = nameOf(addon)): Error {
  return coded("ERR_EFL_NOT_BUILT", `${name} is not built. Run: ${rebuildCommand(addon)}`);
}

export function stale(addon: string, why: string): Error {
  return coded("ERR_EFL_STALE", `${nameOf(addon)} ${why}. Run: ${rebuildCommand(addon)}`);
}

/** Says what the dynamic linker's complaint means. Any other error is returned as it is. */
export function translated(error: unknown, addon: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code !== "ERR_DLOPEN_FAILED") return error;
  const library = /([^\s/]+): cannot open shared object|loading shared library (\S+):/.exec(
    message,
  );
  if (library) {
    const name = library[1] ?? library[2];
    return coded(
      "ERR_EFL_STALE",
      `${nameOf(addon)} needs the library ${name}, which is not installed. Install it ` +
        `("${command()} doctor" lists what is needed), or, after an upgrade, run: ` +
        rebuildCommand(addon),
    );
  }
  const symbol = /undefined symbol: ([^\s,]+)|(\w+): symbol not found/.exec(message);
  return symbol
    ? stale(addon, `uses ${symbol[1] ?? symbol[2]}, which the installed libraries no longer have`)
    : stale(addon, "was built for another system, or is damaged");
}
