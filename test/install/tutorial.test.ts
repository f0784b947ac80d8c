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
  until,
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
let desktop: Desktop;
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
  desktop = await Desktop.start();
  installing = { ...(await packageManager("npm 12")), cwd: folder };
  const env = { ...installing.env, ...desktop.env, HOME: process.env.HOME, NO_COLOR: "1" };
  working = { ...installing, cwd: project, env };
});

afterAll(() => desktop.stop());

test("create and install give a built project", async () => {
  const tarball = await packTarball();
  copyFileSync(tarball, join(folder, basename(tarball)));
  await output("sh", ["-ec", create], installing);
  expect(existsSync(join(project, "node_modules/node-efl/generated/efl/efl.node"))).toBe(true);
});

test("an edit shows in the open window, which keeps what was typed", async () => {
  const running = start("sh", ["-ec", dev], working);
  const window = await desktop.window("^Shopping$");
  const title = () => desktop.xdotool("getwindowname", window);
  await desktop.click(window, 100, 282);
  await desktop.xdotool("type", "--delay", 60, "Ada\n");

  const [before, after] = blocks("diff")[0][2].split("\n");
  edit(before.slice(1), after.slice(1));
  await until(async () => (await title()) === "Shopping for Ada\n");

  writeFiles(project, Object.fromEntries(blocks("tsx").map(([, name, code]) => [name, code])));
  await desktop.close(await desktop.window("^Shopping$"));
  expect(await running.outcome).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/Restarting|Error/),
  });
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

  const running = root.start([command], desktop.env);
  await desktop.close(await desktop.window("^Shopping$"));
  expect(await running.outcome).toMatchObject({ status: 0 });
});
