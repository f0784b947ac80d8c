import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { ROOT, run } from "../support/process";

// This is the part of `npm start` that follows the set-up, which would rebuild under other tests.
test("with no display, the example is drawn into a PNG, whose path is printed", async () => {
  const file = join(ROOT, "build", "todo.png");
  rmSync(file, { force: true });
  const env = { ELM_DISPLAY: undefined };
  expect(await run(process.execPath, ["scripts/photograph.js"], { env })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(file),
    stderr: "",
  });
  const { data } = PNG.sync.read(readFileSync(file));
  expect(new Set(data).size).toBeGreaterThan(50);
});
