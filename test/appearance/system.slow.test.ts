import { join } from "node:path";
import { Session } from "../desktop/session";
import {
  output,
  printing,
  runScript,
  start,
  startScript,
  temporaryFolder,
} from "../support/process";

const PROGRAM = `
  const { app, appearance, Efl } = require("node-efl");
  const show = () => console.log(appearance.colors.view === "#ffffffff" ? "light" : "dark");
  appearance.mode = "system";
  show();`;

test("the mode system follows the desktop's portal, also when that changes", async () => {
  const folder = temporaryFolder();
  const flags = (await output("pkg-config", ["--cflags", "--libs", "eldbus", "ecore"])).match(
    /\S+/g,
  )!;
  await output("cc", [
    "-Werror",
    join(__dirname, "portal.c"),
    "-o",
    join(folder, "portal"),
    ...flags,
  ]);
  const env = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${folder}/bus` };
  const bus = start("dbus-daemon", [
    "--session",
    "--print-address",
    `--address=${env.DBUS_SESSION_BUS_ADDRESS}`,
  ]);
  await bus.printed("unix:");
  const portal = start(join(folder, "portal"), [], { env });
  try {
    await portal.printed("ready");
    const waiting = `const win = new Efl.Ui.Win(app); appearance.on("changed", () => (show(), win.delete()));`;
    const program = startScript(PROGRAM + waiting, { env });
    await program.printed("dark");
    portal.child.stdin!.write("\n");
    expect(await program.outcome).toEqual(printing("dark\nlight\n"));
  } finally {
    for (const { child, outcome } of [portal, bus]) await (child.kill(), outcome);
  }
});

test("a bus without a portal, or one that has gone, gives the light look and no complaint", async () => {
  const session = await Session.start();
  const answer = await runScript(PROGRAM, session).finally(() => session.stop());
  expect([answer, await runScript(PROGRAM, session)]).toEqual(Array(2).fill(printing("light\n")));
});

test("without a bus it is light", async () => {
  expect(await runScript(PROGRAM, { env: { DBUS_SESSION_BUS_ADDRESS: undefined } })).toEqual(
    printing("light\n"),
  );
});
