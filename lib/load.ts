import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";

/** Loads an addon that `efl-bindgen` built. */
export function loadAddon(file: string): unknown {
  const folder = process.env.NODE_EFL_ADDON_DIR;
  const variant = folder && resolve(folder, basename(file));
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is known only now
  return require(variant && existsSync(variant) ? variant : file);
}

/** Loads the addon that all libraries share. */
export function loadRuntimeAddon(): unknown {
  return loadAddon(join(__dirname, "..", "..", "generated", "runtime.node"));
}
