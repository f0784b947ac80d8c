import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { notBuilt, RUNTIME_ADDON, stale, translated } from "./load/errors";
import { checkInputs, checkRuntime } from "./load/staleness";
import { readStamp, type Stamp } from "./load/stamp";

/** NODE_EFL_ADDON_DIR holds other builds of the addons, such as those with sanitizers. */
function variantOf(file: string, stamp: Stamp | null): string {
  const folder = process.env.NODE_EFL_ADDON_DIR;
  const variant = folder && resolve(folder, basename(file));
  if (!variant || !existsSync(variant)) return file;
  if (stamp && readStamp(variant)?.glue !== stamp.glue) {
    throw stale(file, `has changed since ${variant} was built`);
  }
  return variant;
}

function open(file: string, stamp: Stamp | null): unknown {
  const chosen = variantOf(file, stamp);
  if (!existsSync(chosen)) throw notBuilt(file);
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is known only now
    return require(chosen);
  } catch (error) {
    throw translated(error, file);
  }
}

/** Loads a library's addon, and tells the user if it is out of date. */
export function loadAddon(file: string): unknown {
  const stamp = readStamp(file);
  if (!stamp) throw notBuilt(file);
  checkRuntime(file, stamp);
  const addon = open(file, stamp);
  checkInputs(file, stamp);
  return addon;
}

/** Loads the addon that all libraries share. */
export function loadRuntimeAddon(): unknown {
  return open(RUNTIME_ADDON, null);
}
