import { runScript } from "../support/process";

const run = (code: string, env = {}) =>
  runScript(`const { app, Efl } = require("node-efl");\n${code}`, { env, timeout: 30_000 });

test.each([
  ["nothing", `console.log("end")`],
  [
    "a window, until it closes",
    `const win = new Efl.Ui.Win(app); later(() => win.emit("delete,request"))`,
  ],
  [
    "a window, until it is hidden",
    `const win = new Efl.Ui.Win(app); later(() => (win.visible = false))`,
  ],
  [
    "a timer",
    `const timer = new Efl.LoopTimer(app, { timerInterval: 50 }); later(() => timer.delete())`,
  ],
  ["a future", `app.timeout(0.2).then(() => console.log("end"))`],
])("the process lives for %s, and no longer", async (_, code) => {
  // An unref'd timer fires only if something else keeps the process alive.
  const later = `const later = (act) => setTimeout(() => (console.log("end"), act()), 200).unref();`;
  expect(await run(`${later}\n${code}`)).toMatchObject({ status: 0, stdout: "end\n", stderr: "" });
});

test("app.quit ends windows, timers and timeouts, and sets the exit code", async () => {
  const outcome = await run(`
    const win = new Efl.Ui.Win(app);
    new Efl.LoopTimer(app, { timerInterval: 0.01 });
    app.timeout(100);
    app.job().then(() => (app.quit(3), console.log(win.deleted)));`);
  expect(outcome).toMatchObject({ status: 3, stdout: "true\n", stderr: "" });
});

test("exitOnClose quits with its code although another window is open", async () => {
  const code = `new Efl.Ui.Win(app); new Efl.Ui.Win(app, { exitOnClose: 4 }).emit("delete,request")`;
  expect(await run(code)).toMatchObject({ status: 4, stderr: "" });
});

test("with no display, the first window says what to set", async () => {
  const unset = { ELM_DISPLAY: undefined, DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
  const { status, stderr } = await run("new Efl.Ui.Win(app)", unset);
  expect(status).toBe(1);
  expect(stderr).toMatch(/DISPLAY.*WAYLAND_DISPLAY.*ELM_DISPLAY=buffer/);
});
