import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import {
  run,
  runScript,
  start,
  startScript,
  temporaryFolder,
  until,
  writeFiles,
} from "../support/process";

const PRELUDE = `import { Ethumb } from "node-efl/legacy";
  const home = process.env.HOME, file = { path: home + "/wide.png" };
  const show = (error) => console.log(error.code);`;

const WITHOUT_EFREETD = { EFREET_BIN_DIR: "/dev/null", EFREETD_CONNECT_TRIES: "0" };

function newHome() {
  const picture = new PNG({ width: 200, height: 100 });
  picture.data.fill(255);
  const HOME = temporaryFolder({ "wide.png": PNG.sync.write(picture), "broken.png": "no" });
  return { HOME, XDG_RUNTIME_DIR: temporaryFolder(), XDG_CACHE_HOME: join(HOME, "cache") };
}

function sizeOf(path: string) {
  const { width, height } = PNG.sync.read(readFileSync(path.trim()));
  return [width, height];
}

describe("Ethumb.Generator", () => {
  test("the process waits for a thumbnail, which keeps the picture's shape", async () => {
    const script = `${PRELUDE}
      new Ethumb.Generator(null, { file, thumbSize: { w: 40, h: 40 } })
        .generate().then(({ path }) => console.log(path));
      gc();`;
    const { stdout, stderr } = await runScript(script, { env: newHome() });
    expect([stderr, sizeOf(stdout)]).toEqual(["", [40, 20]]);
  });

  test("no file, a broken one, a second call and a deletion each reject", async () => {
    const script = `${PRELUDE}
      const generator = new Ethumb.Generator();
      await generator.generate().catch(show);
      generator.file = { path: home + "/broken.png" };
      await generator.generate().catch(show);
      generator.file = file;
      const first = generator.generate();
      await generator.generate().catch(show);
      generator.delete();
      await first.catch(show);`;
    const { status, stdout } = await runScript(script, { env: newHome() });
    expect([status, stdout]).toEqual([0, `${"ERR_EFL_REFUSED\n".repeat(3)}ERR_EFL_DELETED\n`]);
  });
});

describe("Ethumb.Client", () => {
  /** A bus of the test's own, which starts nothing by itself, and ethumbd on it. */
  async function withDaemon(use: (env: Record<string, string>, stop: () => void) => Promise<void>) {
    const home = newHome();
    const address = `unix:path=${home.XDG_RUNTIME_DIR}/bus`;
    const config = `<busconfig><listen>${address}</listen><policy context="default">
      <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>`;
    const file = join(temporaryFolder({ "bus.conf": config }), "bus.conf");
    const bus = start("dbus-daemon", [`--config-file=${file}`, "--print-address"]);
    await bus.printed(address);
    const env = { ...home, DBUS_SESSION_BUS_ADDRESS: address };
    // Its helper buffers its input, and overlooks a request that arrives together with another.
    const daemon = start("stdbuf", ["--input=0", "ethumbd"], {
      env: { ...env, ...WITHOUT_EFREETD },
    });
    const stop = () => void daemon.child.kill("SIGKILL");
    const method = "org.freedesktop.DBus.GetNameOwner";
    const asking = [
      `--bus=${address}`,
      "--print-reply",
      "--dest=org.freedesktop.DBus",
      "/",
      method,
    ];
    const isOnBus = async () =>
      (await run("dbus-send", [...asking, "string:org.enlightenment.Ethumb"])).status === 0;
    try {
      await until(isOnBus);
      await use(env, stop);
    } finally {
      stop();
      bus.child.kill();
      // Its output closes when its helper has ended too.
      await Promise.all([daemon.outcome, bus.outcome]);
    }
  }

  test("a name that the daemon would hand to the shell gets no thumbnail", () =>
    withDaemon(async (env) => {
      writeFiles(env.HOME, { "a;cd;touch ran;.svg": "<svg/>" });
      const script = `${PRELUDE}
        const client = await Ethumb.Client.connect();
        const path = home + "/a;cd;touch ran;.svg";
        await (async () => ((client.file = { path }), client.generate()))().catch(show);`;
      const { stdout } = await runScript(script, { env });
      expect([stdout, existsSync(join(env.HOME, "ran"))]).toEqual(["ERR_EFL_REFUSED\n", false]);
    }));

  test("the daemon makes thumbnails, which can be cancelled, and its end deletes the client", () =>
    withDaemon(async (env, stop) => {
      const script = `${PRELUDE}
        const client = await Ethumb.Client.connect();
        Object.assign(client, { file, size: { w: 60, h: 60 } });
        console.log(await client.thumbExists());
        console.log((await client.generate()).path);
        const controller = new AbortController();
        const cancelled = client.generate({ signal: controller.signal });
        controller.abort();
        await cancelled.catch(show);

        const other = await Ethumb.Client.connect();
        other.file = file;
        const dropped = [1, 2, 3].map((w) => ((other.size = { w, h: w }), other.generate()));
        other.delete();
        console.log((await Promise.allSettled(dropped)).map(({ reason }) => reason.code).join());

        const timer = setInterval(() => {}, 1000);
        client.on("invalidate", () => (console.log("gone"), clearInterval(timer)));
        console.log("waiting");`;
      const program = startScript(script, { env });
      await program.printed("waiting");
      stop();
      const { status, stdout } = await program.outcome;
      const [exists, path, ...rest] = stdout.trim().split("\n");
      expect([status, exists, sizeOf(path)]).toEqual([0, "false", [60, 30]]);
      const dropped = Array(3).fill("ERR_EFL_DELETED").join();
      expect(rest).toEqual(["ABORT_ERR", dropped, "waiting", "gone"]);
    }));

  test("connecting without a bus rejects", async () => {
    const home = newHome();
    const env = { ...home, DBUS_SESSION_BUS_ADDRESS: `unix:path=${home.HOME}/none` };
    const script = `${PRELUDE} await Ethumb.Client.connect().catch(show);`;
    const { status, stdout } = await runScript(script, { env });
    expect([status, stdout]).toEqual([0, "ERR_EFL_REFUSED\n"]);
  });
});
