/** The real package managers, from the npm registry, and the tarball that they install. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { type Options, output, ROOT, temporaryFolder, writeFiles } from "./process";

const PACKAGES = {
  "npm 10": "npm@10",
  "npm 11": "npm@11",
  "npm 12": "npm@12",
  pnpm: "pnpm@12",
  yarn: "@yarnpkg/cli-dist@4",
};

export type ManagerName = keyof typeof PACKAGES;

/** Long enough for a clean build on a loaded machine. */
export const INSTALL_TIMEOUT = 900_000;

/** The Node that runs the tests, and the newer ones that CI names, the newest last. */
export const NODES = [process.execPath, ...(process.env.NODE_EFL_TEST_NODES?.split(":") ?? [])];

/**
 * The user's own npm settings and downloads, but a cache of builds that lasts for this test run. All
 * test files share it, so the tarball is compiled once.
 */
export function installEnvironment(): NonNullable<Options["env"]> {
  // `npm test` passes its own settings on, as `npm_config_local_prefix` and the like.
  const inherited = Object.keys(process.env).filter((name) => name.startsWith("npm_"));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    HOME: process.env.NODE_EFL_TEST_USER_HOME,
    XDG_CACHE_HOME: join(process.env.NODE_EFL_TEST_ROOT!, "cache"),
    XDG_DATA_HOME: join(process.env.NODE_EFL_TEST_ROOT!, "data"),
    YARN_GLOBAL_FOLDER: join(process.env.NODE_EFL_TEST_ROOT!, "yarn"),
    YARN_ENABLE_TELEMETRY: "0",
    // Where CI is set, pnpm and Yarn refuse to write a lockfile.
    CI: undefined,
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
}

const npm = (cwd: string, ...args: string[]) =>
  output("npm", args, { cwd, env: installEnvironment(), timeout: INSTALL_TIMEOUT });

/** Gets a program from the npm registry into build/, where it stays for the next run. */
export async function binFolder(spec: string): Promise<string> {
  const parent = join(ROOT, "build", "package-managers");
  const folder = join(parent, spec.replace(/\W+/g, "-").replace(/^-/, ""));
  if (!existsSync(folder)) {
    mkdirSync(parent, { recursive: true });
    const draft = mkdtempSync(join(parent, "draft-"));
    // Their install scripts put their executables in place.
    const allowScripts = { pnpm: true, bun: true, deno: true };
    writeFiles(draft, { "package.json": JSON.stringify({ allowScripts }) });
    await npm(draft, "install", spec);
    // Another test file may have been quicker.
    if (existsSync(folder)) rmSync(draft, { recursive: true });
    else renameSync(draft, folder);
  }
  return join(folder, "node_modules", ".bin");
}

/**
 * Options for `run`, `output` and `start` under which `npm` and `npx`, `pnpm` or `yarn` is this
 * package manager. npm 12 gets the newest Node, since it warns on Node 20.
 */
export async function packageManager(name: ManagerName) {
  const node = name === "npm 12" ? NODES.at(-1)! : process.execPath;
  const PATH = [await binFolder(PACKAGES[name]), dirname(node), process.env.PATH].join(delimiter);
  return { env: { ...installEnvironment(), PATH }, timeout: INSTALL_TIMEOUT } satisfies Options;
}

/** Packs the last build of the checkout, and gives the tarball's path. */
export async function packTarball(): Promise<string> {
  const folder = temporaryFolder();
  await npm(ROOT, "pack", "--ignore-scripts", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}
