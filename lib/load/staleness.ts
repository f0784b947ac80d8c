import { join } from "node:path";
import { EFL_ADDON, PACKAGE_ROOT, packageOf, stale } from "./errors";
import { scriptEnvironment } from "./script-environment";
import { changedFolders, isSameEfl, loadedEflVersion, readStamp, type Stamp } from "./stamp";

const warned = new Set<string>();

/** The bound declarations whose C signature or layout has changed since the build. */
function incompatibleDeclarations(addon: string, { library }: Stamp): string[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most starts do not need it
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  const script = join(PACKAGE_ROOT, "dist", "generator", "cli", "incompatible.js");
  const { status, stdout } = spawnSync(process.execPath, [script, packageOf(addon), library], {
    encoding: "utf8",
    env: scriptEnvironment(),
  });
  return status === 0 ? (JSON.parse(stdout) as string[]) : [];
}

/** Throws if an addon was built for another version of node-efl. Call it before loading. */
export function checkRuntime(addon: string, stamp: Stamp): void {
  if (addon === EFL_ADDON) return;
  const current = readStamp(EFL_ADDON);
  if (current && current.runtime !== stamp.runtime) {
    throw stale(addon, "was built with another version of node-efl");
  }
}

/** Warns if what a loaded addon was built from has changed, and throws if a call could crash. */
export function checkInputs(addon: string, stamp: Stamp): void {
  const installed = isSameEfl(stamp) ? stamp.efl : (loadedEflVersion() ?? stamp.efl);
  const changed = changedFolders(addon, stamp);
  if (installed === stamp.efl && changed.length === 0) return;

  const files = stamp.folders.some(({ headers }) => headers) ? "headers" : ".eo files";
  const why =
    installed === stamp.efl
      ? `was built before the ${files} in ${changed.join(" and ")} changed`
      : `was built for EFL ${stamp.efl}, but ${installed} is installed`;
  const broken = changed.length > 0 ? incompatibleDeclarations(addon, stamp) : [];
  if (broken.length > 0) {
    const more = broken.length > 3 ? ` and ${broken.length - 3} more` : "";
    throw stale(addon, `${why}, and no longer matches ${broken.slice(0, 3).join(", ")}${more}`);
  }
  if (warned.has(packageOf(addon))) return;
  warned.add(packageOf(addon));
  process.emitWarning(stale(addon, why).message, { code: "EFL_STALE" });
}
