import { createServer } from "node:net";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { eventually, output, printing, ROOT, run, runScript } from "../support/process";
import { type Running, start, startScript, temporaryFolder } from "../support/process";
import { Program } from "../widgets/program";
import { Peer, recordingOpener, Session } from "./session";

const IMPORTS = `import { app } from "node-efl";
  import { notify, openExternal, singleInstance, Tray } from "node-efl/desktop";
  app.id = "org.example.Test";
  const show = ({ code, message }) => console.log(code, message);`;

let desktop: Desktop;
let session: Session;
let program: Program;

beforeAll(async () => {
  desktop = await Desktop.start();
  session = await Session.start(desktop.env);
  program = new Program(desktop);
  await program.show(
    `Object.assign(globalThis, require("node-efl/desktop")); app.id = "org.example.Test"`,
  );
});

afterAll(async () => {
  await program.stop();
  await session.stop();
  await desktop.stop();
  await program.endsCleanly();
});

describe("notify", () => {
  test("fails without a daemon", () =>
    expect(program.evaluate(`notify({ title: "A" })`)).rejects.toThrow(/shows no notifications/));

  describe("with dunst", () => {
    let dunst: Running;
    const control = (...args: string[]) => output("dunstctl", args, desktop);
    beforeAll(async () => {
      const config = join(temporaryFolder({ rc: "[global]\nmarkup = full\n" }), "rc");
      dunst = await session.serve(
        "org.freedesktop.Notifications",
        "dunst",
        "-print",
        "-conf",
        config,
      );
    });

    test("shows plain text under the program's id, and reports the action", async () => {
      await program.evaluate(`notify({
        title: "1 < 2", body: "<b>&", icon: "mail", actions: [{ id: "default", text: "Open" }],
      }).then((shown) => void shown.on("action", (id) => seen.push(id)).on("closed", () => seen.push("closed")))`);
      for (const line of ["appname: 'org.example.Test'", "desktop_entry: 'org.example.Test'"]) {
        await dunst.printed(line);
      }
      await dunst.printed("body: '&lt;b&gt;&amp;'");
      await control("action", "0");
      await control("close");
      await program.reaches("seen.splice(0)", ["default", "closed"]);
    });

    test("is closed by close() and by its signal", async () => {
      await program.evaluate(`(async () => {
        const controller = new AbortController();
        const both = [await notify({ title: "A" }), await notify({ title: "B", signal: controller.signal })];
        both[0].close();
        controller.abort();
        await Promise.all(both.map((shown) => require("events").once(shown, "closed")));
      })()`);
      expect(await control("count", "displayed")).toBe("0\n");
    });

    test("does not keep a script alive", async () => {
      const script = `${IMPORTS} await notify({ title: "A" }); console.log("shown")`;
      expect(await runScript(script, desktop)).toEqual(printing("shown\n"));
    });
  });
});

describe("a Tray", () => {
  let host: Peer;
  beforeEach(() => void (host = new Peer(desktop.env)));
  afterEach(() => host.stop());

  const MENU = `tray.items().map((item) => [item.property_get("label") ?? item.property_get("type"),
    item.property_exist("label") && !item.property_get_bool("enabled") ? "off" : "", item.property_get_int("toggle-state") ? "✓" : ""].join(""))`;
  const choose = (at: number) =>
    host.evaluate(`tray.items()[${at}].handle_event("clicked", new GLib.Variant("i", 0), 0)`);

  test("waits for a panel, shows its icon and menu as they change, and leaves", async () => {
    await program.show(`
      globalThis.icon = new Tray(app, { icon: "mail", tooltip: "1 < 2", items: [
        { text: "my_file", action: () => seen.push("chosen") }, { separator: true },
        { text: "More", items: [{ text: "Mute", checkable: true }] }] });
      icon.on("error", ({ message }) => seen.push(message));
      icon.on("shown,changed", (shown) => seen.push(shown));
      icon.on("activated", () => seen.push("activated"));`);
    await program.reaches("seen.splice(0)", [expect.stringContaining("the desktop has no tray")]);
    await host.evaluate("hostTray()");
    await host.reaches(MENU, ["my__file", "separator", "More", "Mute"]);
    await host.reaches(
      "tray.read()",
      expect.objectContaining({ Id: "org.example.Test", IconName: "mail" }),
    );

    await host.evaluate(`tray.call("org.kde.StatusNotifierItem.Activate", "(ii)", [0, 0])`);
    await choose(0);
    await choose(3);
    await program.reaches("seen", [true, "activated", "chosen"]);
    await host.reaches(MENU, ["my__file", "separator", "More", "Mute✓"]);
    await program.evaluate(
      `icon.items[0].disabled = true, icon.items[1].delete(), icon.icon = "/a/b.png"`,
    );
    await host.reaches(MENU, ["my__fileoff", "More", "Mute✓"]);
    await host.reaches(
      "tray.read()",
      expect.objectContaining({ IconName: "b", IconThemePath: "/a" }),
    );
    await program.evaluate("icon.delete()");
    await host.reaches("seen", ["gone"]);
  });

  test("keeps a program without a window alive, until it quits", async () => {
    await host.evaluate("hostTray()");
    const script = `${IMPORTS} new Tray(app, { items: [{ text: "Quit", action: () => app.quit(3) }] })`;
    const { outcome } = startScript(script, desktop);
    await host.reaches(MENU, ["Quit"]);
    await choose(0);
    expect(await outcome).toMatchObject({ status: 3, stderr: "" });
  });
});

test("a second instance hands its arguments to the first, and the next can follow that", async () => {
  const code = `${IMPORTS}
    const instance = await singleInstance();
    console.log(instance ? "first" : "second");
    if (instance) process.stdin.once("data", () =>
      instance.on("launched", (launch) => (console.log(JSON.stringify(launch)), process.exit())));`;
  const args = ["--input-type=module", "-e", code, "script"];
  const first = start(process.execPath, args, desktop);
  await first.printed("first");
  const [cwd, given] = [join(ROOT, "test"), ["a b", "$(é)"]];
  const second = await run(process.execPath, [...args, ...given], { ...desktop, cwd });
  expect(second).toEqual(printing("second\n"));
  first.child.stdin!.write("listen\n");
  expect(await first.outcome).toEqual(printing(`first\n${JSON.stringify({ args: given, cwd })}\n`));
  const third = start(process.execPath, args, desktop);
  third.child.stdin!.end();
  expect(await third.outcome).toEqual(printing("first\n"));
});

describe("openExternal", () => {
  test("hands a URL and a file to the user's program, as they are", async () => {
    const { env, opened } = recordingOpener();
    const [url, name] = ["https://localhost/?a=1&b=$(true)", "-a b.txt"];
    const path = join(temporaryFolder({ [name]: "text" }), name);
    const script = `${IMPORTS} await openExternal(${JSON.stringify(url)});
      process.chdir(${JSON.stringify(join(path, ".."))}); await openExternal("${name}");`;
    expect(await runScript(script, { env: { ...desktop.env, ...env } })).toEqual(printing(""));
    await eventually(() => expect(opened()).toEqual([url, path]));
  });

  test("names the cause of a failure", async () => {
    const script = `${IMPORTS} await openExternal("/no/such").catch(show);
      await openExternal("https://localhost").catch(show);
      process.env.PATH = ""; await openExternal("https://localhost").catch(show);`;
    const env = { ...recordingOpener().env, XDG_DATA_DIRS: "/none", BROWSER: "false" };
    const { stdout } = await runScript(script, { env });
    expect(stdout).toMatch(/^ENOENT.*\n.*no program opens https.*\n.*xdg-utils, cannot be run\n$/);
  });
});

describe("without a session bus, each fails and the program ends", () => {
  const script = `${IMPORTS}
    new Tray(app).on("error", show);
    await Promise.all([notify({ title: "A" }).catch(show), singleInstance().catch(show)]);`;

  async function expectFailures(address: string | undefined, cause: RegExp) {
    const { status, stdout, stderr } = await runScript(script, {
      env: { DBUS_SESSION_BUS_ADDRESS: address },
    });
    expect([status, stderr]).toEqual([0, ""]);
    const line = (name: string) =>
      expect.stringMatching(`^ERR_EFL_DESKTOP ${name}: there is no D-Bus session.*${cause.source}`);
    expect(stdout.trim().split("\n").sort()).toEqual(
      ["Tray", "notify", "singleInstance"].map(line),
    );
  }

  test("with no address", () => expectFailures(undefined, /ADDRESS is not set/));
  test("with an address that leads nowhere", () =>
    expectFailures(`unix:path=${temporaryFolder()}/none`, /ENOENT/));
  test("with a bus that is silent", async () => {
    const path = join(temporaryFolder(), "bus");
    const server = createServer((socket) => socket.resume()).listen(path);
    await expectFailures(`unix:path=${path}`, /no answer in 5 s/).finally(() => server.close());
  });
});
