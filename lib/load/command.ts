/** How the user calls the command node-efl, from the current folder. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A path as one word for the shell. */
export const quoted = (path: string) =>
  /^[\w./@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;

function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The project around the current folder, if it depends on this very copy of node-efl. */
function dependentProject(root: string): string | undefined {
  try {
    const folders = foldersUpFrom(process.cwd());
    const project = folders.find((folder) => existsSync(join(folder, "package.json")))!;
    const manifest = join(project, "package.json");
    const text = readFileSync(manifest, "utf8").replace(/^\uFEFF/, "");
    const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object>;
    if (!("node-efl" in { ...dependencies, ...devDependencies })) return undefined;
    const found = createRequire(manifest).resolve("node-efl/package.json");
    return realpathSync(dirname(found)) === realpathSync(root) ? project : undefined;
  } catch {
    return undefined;
  }
}

/** By the file that each package manager leaves in a project, or in its workspace's root. */
const RUNNERS = [
  [".pnp.cjs", "yarn"],
  ["node_modules/.yarn-state.yml", "yarn"],
  ["node_modules/.modules.yaml", "pnpm exec"],
  // Without --no, npx would fetch whichever package has the name if it found none here.
  ["node_modules/.bin/node-efl", "npx --no --"],
];

/**
 * The command of the package manager in use, where that leads to the node-efl in `root`, and else
 * the script's path. Neither can run another package's code, or needs install scripts to be allowed.
 */
export function commandFor(root: string): string {
  const project = dependentProject(root);
  for (const folder of project ? foldersUpFrom(project) : []) {
    const runner = RUNNERS.find(([file]) => existsSync(join(folder, file)));
    if (runner) return `${runner[1]} node-efl`;
  }
  // Under Plug'n'Play, only Yarn's node finds the dependencies.
  const node = process.versions.pnp ? "yarn node" : "node";
  return `${node} ${quoted(join(root, "scripts", "node-efl.js"))}`;
}
