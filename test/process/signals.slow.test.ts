import { readFileSync } from "node:fs";
import { printing, runScript, startScript, until } from "../support/process";
import { preloadable } from "./preload";

const PRELUDE = `const { app, Efl } = require("node-efl"); const win = new Efl.Ui.Win(app);`;

test.each([
  ["SIGHUP", "signal,hup"],
  ["SIGUSR1", "signal,usr1"],
  ["SIGUSR2", "signal,usr2"],
])("%s reaches app as %s, and the process's own listeners too", async (signal, event) => {
  const outcome = await runScript(`${PRELUDE}
    app.on("${event}", () => console.log("app"));
    process.on("${signal}", () => (console.log("process"), win.delete()));
    process.kill(process.pid, "${signal}");`);
  expect(outcome).toEqual(printing("app\nprocess\n"));
});

test("a signal ends the process again once its event has no listener", async () => {
  const outcome = await runScript(`${PRELUDE}
    const hangUp = () => process.kill(process.pid, "SIGHUP");
    app.once("signal,hup", () => (console.log("heard"), hangUp()));
    hangUp();`);
  expect(outcome).toMatchObject({ signal: "SIGHUP", stdout: "heard\n" });
});

test.each(["SIGINT", "SIGTERM"])('%s sends "quit", and still ends the process', async (signal) => {
  const outcome = await runScript(`${PRELUDE}
    app.on("quit", () => console.log("quit"));
    process.kill(process.pid, "${signal}");`);
  expect(outcome).toMatchObject({ signal, stdout: "quit\n" });
});

test('a program that handles SIGINT gets "quit" each time, and lives on', async () => {
  const outcome = await runScript(`${PRELUDE}
    let left = 2;
    const next = () => (left-- > 0 ? process.kill(process.pid, "SIGINT") : win.delete());
    app.on("quit", () => console.log("quit"));
    process.on("SIGINT", () => setImmediate(next));
    next();`);
  expect(outcome).toEqual(printing("quit\nquit\n"));
});

describe("while Ecore starts", () => {
  let env: Record<string, string>;
  beforeAll(async () => void (env = { LD_PRELOAD: await preloadable("slow-start") }));

  test("a child's exit is left to Node", async () => {
    const { child, printed, outcome } = startScript(
      `const sleeper = require("node:child_process").spawn("sleep", ["60"]);
       sleeper.on("exit", (_, signal) => (console.log(signal), win.delete()));
       process.stderr.write(String(sleeper.pid));
       ${PRELUDE}`,
      { env, timeout: 20_000 },
    );
    let sleeper = "";
    child.stderr!.on("data", (text) => (sleeper += text));
    await printed("starting");
    process.kill(Number(await until(() => sleeper)), "SIGKILL");
    await until(() => readFileSync(`/proc/${sleeper}/stat`, "utf8").includes(") Z "));
    child.stdin!.end("\n");
    expect(await outcome).toMatchObject({ status: 0, stdout: "starting\nSIGKILL\n" });
  });

  test("Ctrl-C is not lost", async () => {
    const { child, printed, outcome } = startScript(PRELUDE, { env, timeout: 20_000 });
    await printed("starting");
    child.kill("SIGINT");
    child.stdin!.end("\n");
    expect(await outcome).toMatchObject({ signal: "SIGINT" });
  });
});
