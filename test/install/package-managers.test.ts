// Installs the tarball with each package manager, and runs the commands that node-efl advises. All
// take their build from one cache, and each project's tests build on each other.
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  INSTALL_TIMEOUT,
  type ManagerName,
  packageManager,
  packTarball,
} from "../support/package-managers";
import { output, ROOT, run, temporaryFolder, writeFiles } from "../support/process";

jest.setTimeout(INSTALL_TIMEOUT);

const SPEC = "file:node-efl.tgz";
const PROGRAM = `
  import { app, appearance, Efl } from "node-efl";
  import { Label } from "node-efl/widgets";
  import { Elm } from "node-efl/legacy";
  appearance.mode = "dark";
  const win = new Efl.Ui.Win(app);
  console.log(new Label(win, { text: "Hello" }).text, typeof Elm.Box);
  win.delete();`;
const WORKS = "Hello function\n";

interface Setting {
  manager: ManagerName;
  node: string;
  advice: string;
  /** The fields of package.json and the files that docs/installing.md gives for the install script. */
  fields?: object;
  files?: Record<string, string>;
  /** What a project needs to install without that script. */
  skipping?: Record<string, string>;
}

const NPM = { node: "node", advice: "npx --no -- node-efl build" };
const allowScripts = { [SPEC]: true, esbuild: false };
const allowBuilds = (allowed: boolean) => ({
  "pnpm-workspace.yaml": `allowBuilds:\n  node-efl@${SPEC}: ${allowed}\n  esbuild: false\n`,
});
const YARN = {
  manager: "yarn",
  node: "yarn node",
  advice: "yarn node-efl build",
  fields: { dependenciesMeta: { "node-efl": { built: true } } },
} as const;
const LINKER = { ".yarnrc.yml": "nodeLinker: node-modules\n" };

const SETTINGS: Record<string, Setting> = {
  "npm 10": { ...NPM, manager: "npm 10", skipping: { ".npmrc": "ignore-scripts=true\n" } },
  "npm 11": { ...NPM, manager: "npm 11", skipping: { ".npmrc": "ignore-scripts=true\n" } },
  "npm 12": { ...NPM, manager: "npm 12", fields: { allowScripts } },
  pnpm: {
    manager: "pnpm",
    node: "node",
    advice: "pnpm exec node-efl build",
    files: allowBuilds(true),
    skipping: allowBuilds(false),
  },
  "Yarn with Plug'n'Play": YARN,
  "Yarn with node_modules": { ...YARN, files: LINKER, skipping: LINKER },
};

let tarball: string;
beforeAll(async () => void (tarball = await packTarball()));

async function installed(manager: ManagerName, fields = {}, files = {}) {
  const cwd = writeFiles(join(temporaryFolder(), "mon café"), {
    "package.json": JSON.stringify({ dependencies: { "node-efl": SPEC }, ...fields }),
    "main.mjs": PROGRAM,
    ...files,
  });
  copyFileSync(tarball, join(cwd, "node-efl.tgz"));
  const options = { ...(await packageManager(manager)), cwd };
  await output(manager.split(" ")[0], ["install"], options);
  return {
    cwd,
    /** Runs a command line as a user who pastes it would. */
    shell: (line: string, env = {}) =>
      run("sh", ["-c", line], { ...options, env: { ...options.env, ...env } }),
  };
}

type Project = Awaited<ReturnType<typeof installed>>;

const start = ({ shell }: Project, node: string) =>
  shell(`${node} main.mjs`, { HOME: process.env.HOME });
const adviceIn = (text: string) => /^(?:Error|\(node).* Run: (.*)$/m.exec(text)?.[1];

describe.each(Object.entries(SETTINGS))("%s", (_, setting) => {
  const { manager, node, advice } = setting;
  let project: Project;

  test("builds node-efl if its install script is allowed", async () => {
    const allowed = await installed(manager, setting.fields, setting.files);
    expect(await start(allowed, node)).toMatchObject({ status: 0, stdout: WORKS, stderr: "" });
  });

  test("without that script, the import names a command that builds it", async () => {
    project = await installed(manager, {}, setting.skipping);
    expect(adviceIn((await start(project, node)).stderr)).toBe(advice);
    expect(await project.shell(advice)).toMatchObject({ status: 0 });
    expect(await start(project, node)).toMatchObject({ status: 0, stdout: WORKS, stderr: "" });
  });

  test("after an upgrade of EFL, the import names a command that mends it", async () => {
    const { stdout } = await project.shell(`${node} -p 'require.resolve("node-efl")'`);
    const stamp = join(dirname(stdout.trim()), "generated", "efl", "efl.stamp.json");
    const older = { ...JSON.parse(readFileSync(stamp, "utf8")), efl: "1.26.0" };
    writeFileSync(stamp, JSON.stringify(older));
    expect(adviceIn((await start(project, node)).stderr)).toBe(advice);
    expect(await project.shell(advice)).toMatchObject({ status: 0 });
    expect(await start(project, node)).toMatchObject({ status: 0, stdout: WORKS, stderr: "" });
  });

  // Here no dependency lies in node_modules, and the cache would hide that from the generator.
  if (setting !== YARN) return;
  test("generates and compiles a library's binding", async () => {
    writeFiles(project.cwd, { "eo/demo.eot": "enum @beta Demo.Mood { calm, keen }" });
    const built = await project.shell("yarn node-efl generate --eo eo --out demo");
    expect(built).toMatchObject({ status: 0 });
    const { stdout } = await project.shell(`yarn node -p 'require("./demo").Demo.Mood.Keen'`);
    expect(stdout).toBe("1\n");
  });
});

test("started from another folder, a program names a command that works there", async () => {
  const { cwd, shell } = await installed("npm 12");
  const from = `cd '${temporaryFolder()}' &&`;
  const advice = adviceIn((await shell(`${from} node '${cwd}/main.mjs'`)).stderr);
  expect(advice).toBe(`node '${cwd}/node_modules/node-efl/scripts/node-efl.js' build`);
  expect(await shell(`${from} ${advice}`)).toMatchObject({ status: 0 });
  expect(existsSync(join(cwd, "node_modules/node-efl/generated/runtime.node"))).toBe(true);
});

test("no page or message runs node-efl in a way that could fetch a package of that name", async () => {
  const fetching = "\\b(npx|pnpx|bunx|dlx|npm exec)( -y| --yes)? (efl-bindgen|node-efl)";
  const args = ["grep", "-nE", fetching, "--", ".", ":!test"];
  expect(await run("git", args, { cwd: ROOT })).toMatchObject({ status: 1, stdout: "" });
});
