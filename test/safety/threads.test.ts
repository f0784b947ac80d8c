import { join } from "node:path";
import { app, Efl, Eina } from "node-efl";
import { printing, runScript, temporaryFolder, until } from "../support/process";

describe("loading in a Worker throws ERR_EFL_THREAD, and the main thread goes on", () => {
  const workers = `
    const codes = await Promise.all(["node-efl", "node-efl", "node-efl/runtime"].map(async (name) => {
      const worker = new Worker('require("' + name + '")', { eval: true, execArgv: [] });
      const [error] = await Promise.all([
        new Promise((resolve) => worker.on("error", resolve)),
        new Promise((resolve) => worker.on("exit", resolve)),
      ]);
      return error.code;
    }));`;
  const window = `const { app, Efl } = await import("node-efl"); const win = new Efl.Ui.Win(app);`;

  test.each([
    ["after the main thread", window + workers],
    ["before the main thread", workers + window],
  ])("%s", async (_, steps) => {
    const outcome = await runScript(`
      import { Worker } from "node:worker_threads";
      ${steps}
      await app.job();
      console.log(...codes);
      win.delete();`);
    expect(outcome).toEqual(printing("ERR_EFL_THREAD ERR_EFL_THREAD ERR_EFL_THREAD\n"));
  });
});

test("every message that Eio's workers log reaches the listener", async () => {
  const folder = temporaryFolder();
  const paths = Array.from({ length: 200 }, (_, number) => join(folder, `absent-${number}.`));
  const logged: string[] = [];
  const collect = ({ message }: Eina.LogMessage) => void logged.push(message);
  using manager = new Efl.Io.Manager(app);
  Eina.log.on("message", collect).level = "info";
  try {
    await Promise.allSettled(paths.map((path) => manager.open(path, false)));
    await until(() => paths.every((path) => logged.some((line) => line.includes(path))), 5000);
  } finally {
    Eina.log.off("message", collect).level = "error";
  }
  expect(logged.filter((line) => line.includes(folder))).toHaveLength(paths.length);
});

describe("a filter of what Eio's workers have listed", () => {
  const files = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`${at}.txt`, ""]));
  const listing = (filter: string, end: string) =>
    runScript(`
      const { app, Efl } = require("node-efl");
      let calls = 0;
      const models = [0, 1, 2, 3].map(() => {
        const model = new Efl.Io.Model(app, { path: ${JSON.stringify(temporaryFolder(files))} });
        model.childrenFilterSet((owner, { name }) => { calls++; ${filter} });
        return model;
      });
      const poll = setInterval(() => {
        const counts = models.map((model) => (model.deleted ? 0 : model.childrenCount));
        ${end}
      }, 5);`);

  test("runs on the main thread, where it may use EFL", async () => {
    const outcome = await listing(
      `return owner.path && parseInt(name) % 3 === 0 ? 1 : 0;`,
      `if (counts.every((count) => count === 100)) { console.log(calls); clearInterval(poll); }`,
    );
    expect(outcome).toEqual(printing("1200\n"));
  });

  test("may delete its model", async () => {
    const outcome = await listing(
      `if (calls > 20) owner.delete(); return 1;`,
      `if (models.every((model) => model.deleted)) { clearInterval(poll); app.timeout(0.1); }`,
    );
    expect(outcome).toEqual(printing(""));
  });

  test("does not keep the process from exiting", async () => {
    const outcome = await listing(`if (calls > 20) process.exit(3); return 1;`, "");
    expect(outcome).toMatchObject({ status: 3, stderr: "" });
  });
});
