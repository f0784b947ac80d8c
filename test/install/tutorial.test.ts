// Follows docs/tutorial.md as a newcomer would, with npm 12. The tests build on each other.
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { DebianRoot, testWithRoot } from "../support/debian-root";
import { Desktop } from "../support/desktop";
import { INSTALL_TIMEOUT, packageManager, packTarball } from "../support/package-managers";
import {
  type Options,
  output,
  ROOT,
  run,
  start,
  temporaryFolder,
  type Running,
  writeFiles,
} from "../support/process";

jest.setTimeout(INSTALL_TIMEOUT);

const page = readFileSync(join(ROOT, "docs", "tutorial.md"), "utf8");
const blocks = (language: string) => [
  ...page.matchAll(new RegExp(`^\`\`\`${language}(?: title="(.+)")?\\n([^]*?)^\`\`\``, "gm")),
];
const [create, dev, runTests, pack, install] = blocks("sh").map((block) => block[2]);

const folder = temporaryFolder();
const project = join(folder, "shopping");
const program = join(project, "src", "app.tsx");
let installing: Options;
let working: Options;

function edit(from: string, to: string): void {
  const text = readFileSync(program, "utf8");
  expect(text).toContain(from);
  writeFileSync(
    program,
    text.replace(from, () => to),
  );
}

beforeAll(async () => {
  installing = { ...(await packageManager("npm 12")), cwd: folder };
  const env = { ...installing.env, HOME: process.env.HOME, NO_COLOR: "1" };
  working = { ...installing, cwd: project, env };
});

/** The program must end well once `use` has closed its window. */
async function onDesktop(
  launch: (env: Desktop["env"]) => Running,
  use: (desktop: Desktop, window: string) => Promise<void>,
) {
  const desktop = await Desktop.start();
  try {
    const running = launch(desktop.env);
    await use(desktop, await desktop.window("^Shopping$", 120_000));
    const outcome = await running.outcome;
    expect(outcome).toMatchObject({ status: 0 });
    return outcome;
  } finally {
    await desktop.stop();
  }
}

test("create and install give a built project", async () => {
  const tarball = await packTarball();
  copyFileSync(tarball, join(folder, basename(tarball)));
  await output("sh", ["-ec", create], installing);
  expect(existsSync(join(project, "node_modules/node-efl/generated/efl/efl.node"))).toBe(true);
});

test("an edit shows in the open window, which keeps what was typed", async () => {
  const launch = (env: object) =>
    start("sh", ["-ec", dev], { ...working, env: { ...working.env, ...env } });
  const { stderr } = await onDesktop(launch, async (desktop, window) => {
    await desktop.click(window, 100, 282);
    await desktop.xdotool("key", "--delay", 60, "A", "d", "a", "Return");

    const [before, after] = blocks("diff")[0][2].split("\n");
    edit(before.slice(1), after.slice(1));
    expect(await desktop.window("^Shopping for Ada$")).toBe(window);

    writeFiles(project, Object.fromEntries(blocks("tsx").map(([, name, code]) => [name, code])));
    await desktop.close(await desktop.window("^Shopping$"));
  });
  expect(stderr).not.toMatch(/Restarting|Error/);
});

test("its tests pass, and fail as it says once the program is broken", async () => {
  expect(await output("sh", ["-ec", runTests], working)).toMatch(/Tests +3 passed/);

  edit("Remove bought", "Remove");
  const { stdout, stderr } = await run("sh", ["-ec", runTests], working);
  edit('"Remove"', '"Remove bought"');
  expect(stdout).toMatch(/Tests +2 failed \| 1 passed/);
  expect(stderr).toContain("Efl.Ui.Button { text: 'Remove'");
  expect(readdirSync(join(project, "screenshots"))).toContain("list.diff.png");
});

testWithRoot("its package installs and runs on a bare Debian", async () => {
  await output("sh", ["-ec", pack], working);
  const [, pattern, command] = /^sudo apt install (.*)\n(.*)\n$/.exec(install)!;
  const deb = await output("sh", ["-ec", `realpath -e ${pattern}`], working);
  const root = await DebianRoot.make();
  await root.install(deb.trim());

  await onDesktop(
    (env) => root.start([command], env),
    (desktop, window) => desktop.close(window),
  );
});
