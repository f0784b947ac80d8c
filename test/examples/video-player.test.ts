import { readFileSync } from "node:fs";
import { join } from "node:path";
import { colorOfClip, makeClip } from "../support/clip";
import { Desktop } from "../support/desktop";
import { colorsIn } from "../support/pixels";
import { eventually, ROOT, start, temporaryFolder } from "../support/process";

let desktop: Desktop;
beforeAll(async () => void (desktop = await Desktop.start()));
afterAll(() => desktop.stop());

test("the video player plays, pauses, seeks, ends and starts again", async () => {
  const script = join(ROOT, "dist/examples/video-player.js");
  const program = start(process.execPath, [script, await makeClip(10)], desktop);
  const window = await desktop.window("^clip");
  const png = join(temporaryFolder(), "window.png");
  const shows = (state: string, color: string) =>
    eventually(async () => {
      expect(await desktop.xdotool("getwindowname", window)).toContain(`(${state})`);
      await desktop.screenshot(window, `PNG24:${png}`);
      expect(colorOfClip(colorsIn(readFileSync(png))(320, 180))).toBe(color);
    });

  await shows("playing", "red");
  await desktop.click(window, 46, 375);
  await shows("paused", "red");
  await desktop.click(window, 290, 375);
  await shows("paused", "green");
  await desktop.xdotool("key", "Left");
  await shows("paused", "red");

  await desktop.click(window, 478, 375);
  await shows("paused", "blue");
  await desktop.xdotool("key", "space");
  await shows("ended", "blue");
  await desktop.xdotool("key", "space");
  await shows("playing", "red");

  await desktop.close(window);
  expect(await program.outcome).toMatchObject({ status: 0, stderr: "" });
});
