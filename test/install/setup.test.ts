import { chmodSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "#requirements";
import { bindgen, ROOT, run, temporaryFolder } from "../support/process";

const BUILD_TOOLS = ["pkg-config", "cc", "c++", "nm", "make", "python3", "edje_cc"].concat(
  "dpkg-query",
  "fc-list",
);

/** An environment whose PATH has only these programs and scripts. */
function withOnly(programs: string[], scripts: Record<string, string> = {}) {
  const PATH = temporaryFolder(scripts);
  for (const name of Object.keys(scripts)) chmodSync(join(PATH, name), 0o755);
  for (const name of programs) symlinkSync(findProgram(name)!, join(PATH, name));
  return { PATH, CC: undefined, CXX: undefined, NODE_EFL_BACKEND: undefined };
}

/** Stand-ins for sudo and apt-get, which note their arguments and install nothing. */
function recordingApt() {
  const log = join(temporaryFolder(), "log");
  const scripts = { "apt-get": `#!/bin/sh\necho "$@" >> ${log}\n`, sudo: `#!/bin/sh\nexec "$@"\n` };
  return { log, scripts };
}

const setUp = (env) => run(process.execPath, [join(ROOT, "scripts", "setup.js"), "test"], { env });

test("without EFL, the install stops with the command for each distribution", async () => {
  const { log, scripts } = recordingApt();
  const env = {
    ...withOnly(BUILD_TOOLS, scripts),
    PKG_CONFIG_LIBDIR: "/none",
    PKG_CONFIG_PATH: "",
  };
  expect(await bindgen(["build"], { env })).toMatchObject({
    status: 1,
    stderr: `efl-bindgen: node-efl needs what this system lacks: EFL 1.26 or later.
  Debian, Ubuntu:  sudo apt install libefl-all-dev
  Fedora:          sudo dnf install efl-devel
  Arch:            sudo pacman -S efl\n`,
  });
  expect(existsSync(log)).toBe(false);
});

test("too old an EFL is named with its version, and no package is advised", async () => {
  const old = (name: string) => [
    `${name}.pc`,
    `prefix=/opt/old\nName: ${name}\nDescription: EFL\nVersion: 1.25.1\n`,
  ];
  const files = Object.fromEntries(["eina", "eolian", "elementary"].map(old));
  const env = { PKG_CONFIG_PATH: temporaryFolder(files) };
  const message = "node-efl needs EFL 1.26 or later, but 1.25.1 is installed in /opt/old. Upgrade";
  const { status, stderr } = await bindgen(["build"], { env });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).not.toContain("libefl-all-dev");
  const { stdout } = await bindgen(["doctor"], { env });
  expect(stdout).toContain("EFL 1.26 or later: too old");
  expect(stdout).toContain(message);
}, 300_000);

test("without pkg-config and a compiler, it names them too", async () => {
  const { status, stderr } = await bindgen(["build"], { env: withOnly(["make", "python3"]) });
  expect(status).toBe(1);
  expect(stderr).toContain("sudo apt install pkg-config libefl-all-dev g++ libedje-bin\n");
});

test("the set-up says what it installs, and installs only what is missing", async () => {
  const { log, scripts } = recordingApt();
  const present = [...BUILD_TOOLS, "env", "Xvfb", "openbox", "import", "git"];
  present.push("weston", "gst-launch-1.0", "dbus-daemon");
  const { status, stderr } = await setUp(withOnly(present, scripts));
  expect(stderr).toMatch(/^Installing system packages with (sudo )?apt-get: .*xdotool wmctrl\n/);
  expect(readFileSync(log, "utf8")).toMatch(/^update\ninstall --yes xdotool wmctrl\n$/);
  // They are still missing, and it does not go on as if they were there.
  expect(status).toBe(1);
});

test("on another distribution, the set-up names the packages", async () => {
  const { status, stderr } = await setUp(withOnly(BUILD_TOOLS));
  expect(status).toBe(1);
  expect(stderr).toMatch(/sudo dnf install .*xorg-x11-server-Xvfb openbox/);
});
