import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run, type Running, start, temporaryFolder, until } from "../support/process";
import { Evaluator } from "../widgets/driver";

type Env = Record<string, string | undefined>;

const LIFETIME = 600_000;

/** Another program on the desktop. peer.mjs has what it can do. */
export class Peer extends Evaluator {
  constructor(env: Env) {
    const quiet = { NO_AT_BRIDGE: "1", GTK_USE_PORTAL: "0", GSETTINGS_BACKEND: "memory" };
    super("gjs", ["-m", join(__dirname, "peer.mjs")], { ...env, ...quiet });
  }
}

/** A private session bus that starts no service by itself. It adds its address to `env`. */
export class Session {
  private readonly started: Running[] = [];

  private constructor(readonly env: Env) {}

  static async start(env: Env = {}): Promise<Session> {
    const folder = temporaryFolder();
    const address = `unix:path=${folder}/bus`;
    const config = `<busconfig><listen>${address}</listen><policy context="default">
      <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>`;
    const file = join(temporaryFolder({ "bus.conf": config }), "bus.conf");
    const session = new Session(Object.assign(env, { DBUS_SESSION_BUS_ADDRESS: address }));
    await session.run("dbus-daemon", `--config-file=${file}`, "--print-address").printed(address);
    return session;
  }

  run(program: string, ...args: string[]): Running {
    const env = { ...this.env, GSETTINGS_BACKEND: "memory" };
    this.started.unshift(start(program, args, { env, timeout: LIFETIME }));
    return this.started[0];
  }

  /** Starts a service, and waits until it has this name on the bus. */
  async serve(name: string, program: string, ...args: string[]): Promise<Running> {
    const running = this.run(program, ...args);
    const daemon = ["--print-reply", "--dest=org.freedesktop.DBus", "/"];
    const asking = [...daemon, "org.freedesktop.DBus.GetNameOwner", `string:${name}`];
    await until(async () => (await run("dbus-send", asking, { env: this.env })).status === 0);
    return running;
  }

  async serveAccessibility(): Promise<void> {
    const launcher = ["/usr/libexec", "/usr/lib"].map((at) => `${at}/at-spi-bus-launcher`);
    await this.serve("org.a11y.Bus", launcher.find(existsSync)!, "--launch-immediately");
  }

  async stop(): Promise<void> {
    for (const { child } of this.started) child.kill();
    await Promise.all(this.started.map(({ outcome }) => outcome));
  }
}

/** An environment in which the only program for links and text files notes what it is given. */
export function recordingOpener(): { env: Env; opened(): string[] } {
  const types = ["x-scheme-handler/https", "text/plain"];
  const folder = temporaryFolder({
    note: `#!/bin/sh\nprintf '%s\\n' "$1" >> "$0.log"\n`,
    "note.log": "",
    "mimeapps.list": `[Default Applications]\n${types.map((type) => `${type}=note.desktop\n`).join("")}`,
  });
  const note = join(folder, "note");
  chmodSync(note, 0o755);
  const entry = `[Desktop Entry]\nType=Application\nName=Note\nExec=${note} %u\n`;
  const data = temporaryFolder({ "applications/note.desktop": entry });
  const env = { XDG_CONFIG_DIRS: folder, XDG_DATA_DIRS: data, BROWSER: note };
  return {
    env: { ...env, XDG_CURRENT_DESKTOP: "X-Generic" },
    opened: () => readFileSync(`${note}.log`, "utf8").split("\n").slice(0, -1),
  };
}
