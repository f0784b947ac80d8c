import { existsSync } from "node:fs";
import { addonPath, isNodeEfl, type Project } from "../../generator/build/project";
import { sourcesHash } from "../../generator/build/stamp";
import { findEfl } from "../../generator/build/system";
import { EFL_ADDON } from "../../lib/load/errors";
import { changedFolders, isSameEfl, readStamp } from "../../lib/load/stamp";
import { progress } from "../progress";

function isCurrent(project: Project): boolean {
  return project.libraries.every((library) => {
    const addon = addonPath(project, library);
    const stamp = readStamp(addon);
    if (!stamp || !existsSync(addon) || changedFolders(addon, stamp).length > 0) return false;
    if (!isSameEfl(stamp) && stamp.efl !== findEfl().version) return false;
    if (isNodeEfl(project)) return true;
    return (
      stamp.runtime === readStamp(EFL_ADDON)?.runtime && stamp.sources === sourcesHash(library)
    );
  });
}

/** Builds a package's addons if they are missing, or were built from something else. */
export async function ensureBuilt(project: Project): Promise<void> {
  if (isCurrent(project)) return;
  const { runBuild } = await import("../../generator/cli/build.js");
  await runBuild(project, {}, progress);
}
