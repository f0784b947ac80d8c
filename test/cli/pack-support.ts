import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { type Options, ROOT, run, temporaryFolder } from "../support/process";
import { linkedProject } from "../support/projects";

type Files = Record<string, string | Uint8Array>;

export const pack = (cwd: string, args: string[], options?: Options) =>
  run(process.execPath, [join(ROOT, "scripts", "node-efl.js"), "pack", ...args], {
    cwd,
    timeout: 240_000,
    ...options,
  });

/** A project with this package.json, which also has those of the checkout's packages that are named. */
export function project(settings: object, files: Files, ...packages: string[]): string {
  const folder = linkedProject({ "package.json": JSON.stringify(settings), ...files });
  for (const name of packages) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  return folder;
}

/** Packs a folder without Node, moves it to an awkward path, and removes the project. */
export async function shipped(cwd: string, entry: string) {
  const { status, stdout, stderr } = await pack(cwd, [entry, "--no-node"]);
  if (status !== 0) throw new Error(stderr);
  const folder = join(temporaryFolder(), `it's 100% "$HOME" é`);
  renameSync(stdout.trim(), folder);
  rmSync(cwd, { recursive: true });
  return { folder, stderr };
}
