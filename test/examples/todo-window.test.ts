import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { ROOT, start, temporaryFolder, until } from "../support/process";

let desktop: Desktop;
beforeAll(async () => void (desktop = await Desktop.start()));
afterAll(() => desktop.stop());

const programs = test.each(["todo.js", "todo-react.js"]);

programs("%s works with a real keyboard and mouse, and ends when it is closed", async (script) => {
  const file = join(temporaryFolder({ "todo.json": "[]" }), "todo.json");
  const saved = (expected: unknown) =>
    until(
      () => existsSync(file) && readFileSync(file, "utf8") === JSON.stringify(expected, null, 2),
    );
  const program = start(process.execPath, [join(ROOT, "dist/examples", script), file], desktop);
  const window = await desktop.window("^To do$");

  await desktop.click(window, 100, 27);
  await desktop.xdotool("type", "Buy <milk> & tea");
  await desktop.xdotool("key", "Return");
  await saved([{ text: "Buy <milk> & tea", done: false }]);
  await desktop.xdotool("type", "Call home");
  await desktop.click(window, 333, 27);
  const call = { text: "Call home", done: false };
  await saved([{ text: "Buy <milk> & tea", done: false }, call]);

  await desktop.click(window, 33, 82);
  await saved([{ text: "Buy <milk> & tea", done: true }, call]);
  await desktop.click(window, 313, 390);
  await saved([call]);

  await desktop.close(window);
  expect(await program.outcome).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual([call]);
});
