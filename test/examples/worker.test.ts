import { join } from "node:path";
import { printing, ROOT, runScript } from "../support/process";

const drive = (steps: string) =>
  runScript(`
    const { click, screen, waitFor } = require("node-efl/testing");
    const { Efl } = require("node-efl");
    require(${JSON.stringify(join(ROOT, "dist", "examples", "worker.js"))});
    screen.findByClass(Efl.Ui.Progressbar).then(async (progress) => {
      ${steps}
      await waitFor(() => progress.text !== "Drawing", { timeout: 40_000 });
      console.log(progress.text, progress.rangeValue === 100);
      screen.getByClass(Efl.Ui.Win).emit("delete,request");
    });`);

test("the Worker draws the whole picture", async () => {
  expect(await drive("")).toEqual(printing("Done true\n"));
});

test("the window takes a click while the Worker computes", async () => {
  const outcome = await drive(`await click(screen.getByText("Stop"));`);
  expect(outcome).toEqual(printing("Stopped false\n"));
});
