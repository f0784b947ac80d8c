import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { colorsIn } from "../support/pixels";
import { eventually, ROOT, start, temporaryFolder, until } from "../support/process";

let desktop: Desktop;
beforeAll(async () => void (desktop = await Desktop.start()));
afterAll(() => desktop.stop());

const BAR = " ".repeat(20);

test("the log viewer shows colours, scrolls by wheel and keys, and follows the file", async () => {
  const lines = Array.from({ length: 500 }, (_, i) => `\x1b[32mINFO\x1b[0m\tline ${i + 1}\n`);
  lines[0] = `\x1b[41m${BAR}\x1b[m\n`;
  lines[3] = `\x1b[1;48;5;21m${BAR}\x1b[49m\n`;
  const folder = temporaryFolder({ "app.log": lines.join("") });
  const [file, png] = [join(folder, "app.log"), join(folder, "window.png")];
  const program = start(
    process.execPath,
    [join(ROOT, "dist/examples/log-viewer.js"), file],
    desktop,
  );
  const window = await desktop.window("^app.log");
  const title = async () => (await desktop.xdotool("getwindowname", window)).trim();
  const shows = (range: string) =>
    eventually(async () => expect(await title()).toMatch(new RegExp(`\\(${range}\\)$`)));
  const firstRowIs = (color: string) =>
    eventually(async () => {
      await desktop.screenshot(window, `PNG24:${png}`);
      expect(colorsIn(readFileSync(png))(130, 6)).toBe(color);
    });

  await shows("\\d+-500 of 500");
  await desktop.xdotool("key", "Home");
  const page = Number((await until(async () => /\(1-(\d+) /.exec(await title())))[1]);
  await firstRowIs("e0565f");
  await desktop.click(window, 300, 200, 5);
  await shows(`4-${page + 3} of 500`);
  await firstRowIs("0000ff");
  await desktop.xdotool("key", "Next", "Up");
  await shows(`${page + 3}-${2 * page + 2} of 500`);

  appendFileSync(file, "the view stays ");
  await shows(`${page + 3}-${2 * page + 2} of 501`);
  await desktop.xdotool("key", "End");
  await shows(`${502 - page}-501 of 501`);
  appendFileSync(file, "where it is\nunless it is at the end\n");
  await shows(`${503 - page}-502 of 502`);

  await desktop.close(window);
  expect(await program.outcome).toMatchObject({ status: 0, stderr: "" });
});
