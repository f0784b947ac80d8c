import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import {
  eventually,
  type Options,
  ROOT,
  start,
  startScript,
  temporaryFolder,
  until,
} from "../support/process";
import { preloadable } from "./preload";

describe("when the display goes away, a program hears of it and can save", () => {
  async function expectSaving(env: Options["env"], stopServer: () => unknown, more = "") {
    const { printed, outcome } = startScript(
      `const { app, Efl } = require("node-efl");
       const win = new Efl.Ui.Win(app, { size: { w: 200, h: 100 } });
       const textbox = (win.content = new Efl.Ui.Textbox(win, { text: "Unsaved" }));
       win.once("render,post", () => console.log("drawn"));
       app.on("quit", () => console.log("quit"));
       process.on("exit", (code) => (console.log(code, textbox.text), win.delete()));
       ${more}`,
      { env },
    );
    await printed("drawn").finally(stopServer);
    expect(await outcome).toMatchObject({
      status: 1,
      stdout: "drawn\nquit\n1 Unsaved\n",
      stderr: expect.stringContaining("the connection to the display is lost"),
    });
  }

  const busy = `let n = 0;
    setInterval(() => ((win.text = "Title " + n), (win.size = { w: 200 + (n++ % 50), h: 100 })), 1);`;
  const programs = [
    ["an idle", ""],
    ["a busy", busy],
  ];

  test.each(programs)("%s one on X11", async (_, more) => {
    const desktop = await Desktop.start();
    await expectSaving(desktop.env, () => desktop.stop(), more);
  });

  test.each(programs)("%s one on Wayland", async (_, more) => {
    const env = { XDG_RUNTIME_DIR: temporaryFolder(), WAYLAND_DISPLAY: "test", ELM_DISPLAY: "wl" };
    const args = [
      "--backend=headless-backend.so",
      "--shell=kiosk-shell.so",
      "--socket=test",
      "--no-config",
    ];
    const weston = start("weston", args, { env });
    const stop = () => (weston.child.kill("SIGKILL"), weston.outcome);
    await until(() => existsSync(join(env.XDG_RUNTIME_DIR, "test")));
    await expectSaving(env, stop, more);
  });
});

describe("a window on the framebuffer", () => {
  let library: string;
  beforeAll(async () => void (library = await preloadable("console")));

  async function startOnConsole(before: string, after: string, more = {}) {
    const devices = temporaryFolder({ fb0: new Uint8Array(64 * 64 * 4), tty0: "" });
    const running = startScript(
      `// Without the stand-in, EFL would take over this machine's own console.
       require("node:assert").match(require("node:fs").readFileSync("/proc/self/maps", "utf8"), /console\\.so/);
       ${before}
       const { app, Efl } = require("node-efl");
       const win = new Efl.Ui.Win(app);
       const fill = (win.content = new Efl.Canvas.Rectangle(win, { color: { r: 255, g: 0, b: 0, a: 255 } }));
       ${after}
       console.log("up");`,
      {
        env: {
          ...more,
          LD_PRELOAD: library,
          DEVICES: devices,
          ELM_DISPLAY: undefined,
          ELM_ENGINE: "fb",
        },
      },
    );
    const middle = () => readFileSync(join(devices, "fb0")).readUInt32LE((32 * 64 + 32) * 4);
    const shows = (color: number) => eventually(() => expect(middle() & 0xffffff).toBe(color));
    await running.printed("up");
    return { ...running, shows };
  }

  test("is ended by SIGINT", async () => {
    const { child, outcome, shows } = await startOnConsole("", "");
    await shows(0xff0000);
    child.kill("SIGINT");
    expect(await outcome).toMatchObject({ signal: "SIGINT" });
  });

  test("draws and stops as the kiosk's service, without a home", async () => {
    const unit = readFileSync(join(ROOT, "examples/kiosk/kiosk.service"), "utf8");
    const settings = unit
      .match(/(?<=^Environment=).*/gm)!
      .join(" ")
      .split(" ");
    const env = Object.fromEntries(settings.map((setting) => setting.split("=")));
    Object.assign(env, { HOME: "/dev/null/home", XDG_RUNTIME_DIR: undefined });
    env.XDG_CACHE_HOME = temporaryFolder();
    const { child, outcome, shows } = await startOnConsole("", "win.fullscreen = true;", env);
    await shows(0xff0000);
    child.kill("SIGTERM");
    expect(await outcome).toMatchObject({ signal: "SIGTERM", stderr: "" });
  });

  test("leaves SIGINT to a listener, and gives the console back at the exit", async () => {
    const { child, outcome } = await startOnConsole(
      `process.on("SIGINT", () => process.exit(3));`,
      "",
    );
    child.kill("SIGINT");
    expect(await outcome).toMatchObject({ status: 3, stdout: "graphics mode\nup\ntext mode\n" });
  });

  test("does not take away a listener of SIGINT when it closes", async () => {
    const { child, outcome, printed } = await startOnConsole(
      "setInterval(() => {}, 1000);",
      `process.on("SIGINT", () => process.exit(3)); win.delete();`,
    );
    await printed("text mode");
    child.kill("SIGINT");
    expect(await outcome).toMatchObject({ status: 3 });
  });

  test("lets the console be switched away and back, and draws again", async () => {
    const { child, outcome, printed, shows } = await startOnConsole(
      "",
      `app.on("signal,usr1", () => (fill.color = { r: 0, g: 0, b: 255, a: 255 }));`,
    );
    await shows(0xff0000);
    child.kill("SIGUSR1");
    await printed("console released");
    child.kill("SIGUSR2");
    await shows(0x0000ff);
    child.kill();
    expect(await outcome).toMatchObject({ signal: "SIGTERM", stderr: "" });
  });
});
