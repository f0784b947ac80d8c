import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { app, Efl } from "node-efl";
import { click, matchScreenshot, screenshot, type } from "node-efl/testing";
import { PNG } from "pngjs";
import { temporaryFolder } from "../support/process";
import { stage } from "./stage";

const ORANGE = { r: 255, g: 128, b: 0, a: 255 };
const quickly = { timeout: 0 };

function pixel(png: Buffer, x: number, y: number) {
  const { width, data } = PNG.sync.read(png);
  return [...data.subarray((y * width + x) * 4).subarray(0, 4)];
}

function scene() {
  const { win } = stage({ w: 60, h: 40 });
  const geometry = { x: 10, y: 20, w: 5, h: 4 };
  const patch = new Efl.Canvas.Rectangle(win, { geometry, color: ORANGE });
  const folder = temporaryFolder();
  return { win, patch, folder, file: join(folder, "scene.png") };
}

const environment = { ...process.env };
beforeEach(() => {
  delete process.env.CI;
  delete process.env.NODE_EFL_UPDATE_SCREENSHOTS;
});
afterAll(() => Object.assign(process.env, environment));

test("a screenshot has the window's size and pixels, and is written to a new folder", async () => {
  const { win, folder } = scene();
  const file = join(folder, "new", "win.png");
  const png = await screenshot(win, pathToFileURL(file));
  expect(PNG.sync.read(png)).toMatchObject({ width: 60, height: 40 });
  expect(pixel(png, 10, 20)).toEqual([255, 128, 0, 255]);
  expect(pixel(png, 9, 20)).not.toEqual([255, 128, 0, 255]);
  expect(readFileSync(file).equals(png)).toBe(true);
});

test("a screenshot of one object is its area, and follows a resized window", async () => {
  const { win, patch } = scene();
  win.size = { w: 200, h: 100 };
  patch.position = { x: 150, y: 70 };
  const png = await screenshot(patch);
  expect(PNG.sync.read(png)).toMatchObject({ width: 5, height: 4 });
  expect(pixel(png, 4, 3)).toEqual([255, 128, 0, 255]);
});

test("the first comparison stores the picture, and the next one passes", async () => {
  const { win, folder, file } = scene();
  await matchScreenshot(win, file);
  await matchScreenshot(win, file, quickly);
  expect(readdirSync(folder)).toEqual(["scene.png"]);
});

test("a change fails, keeps the stored picture, and leaves files that show it", async () => {
  const { win, patch, folder, file } = scene();
  const stored = await screenshot(win, file);
  patch.size = { w: 5, h: 6 };
  await expect(matchScreenshot(win, file, quickly)).rejects.toThrow(
    /10 of 2400 pixels differ\n.*scene.png\n.*scene.actual.png\n.*scene.diff.png\n.*SCREENSHOTS=1/,
  );
  expect(readFileSync(file).equals(stored)).toBe(true);
  expect(pixel(readFileSync(join(folder, "scene.actual.png")), 10, 25)).toEqual([255, 128, 0, 255]);
  expect(pixel(readFileSync(join(folder, "scene.diff.png")), 10, 25)).toEqual([255, 0, 0, 255]);

  await matchScreenshot(win, file, { maxDifferentPixels: 10, ...quickly });
  expect(readdirSync(folder)).toEqual(["scene.png"]);
  win.size = { w: 61, h: 40 };
  await expect(matchScreenshot(win, file, quickly)).rejects.toThrow("61x40 pixels, not 60x40");
});

test("a slight change of colour passes, unless the threshold is 0", async () => {
  const { win, patch, file } = scene();
  await screenshot(win, file);
  patch.color = { ...ORANGE, g: 130 };
  await matchScreenshot(win, file, quickly);
  await expect(matchScreenshot(win, file, { threshold: 0, ...quickly })).rejects.toThrow("20 of");
});

test("one changed character is noticed", async () => {
  const { file } = scene();
  const button = stage().add(Efl.Ui.Button, { text: "3 left." });
  await matchScreenshot(button, file);
  button.text = "8 left.";
  await expect(matchScreenshot(button, file, quickly)).rejects.toThrow("pixels differ");
});

test("the comparison waits for the picture", async () => {
  const { win, patch, file } = scene();
  await screenshot(win, file);
  patch.visible = false;
  void app.timeout(0.3).then(() => (patch.visible = true));
  await matchScreenshot(win, file);
  expect(patch.visible).toBe(true);
});

test("the same steps give the same picture, in spite of fades and a blinking cursor", async () => {
  const { folder, file } = scene();
  for (let run = 0; run < 2; run++) {
    const { win, add } = stage();
    const [check, box] = [add(Efl.Ui.Check, { text: "Wrap" }), add(Efl.Ui.Textbox)];
    await click(check);
    await type(box, "Hello");
    await matchScreenshot(win, file);
    win.delete();
  }
  expect(readdirSync(folder)).toEqual(["scene.png"]);
});

test("in CI a missing picture fails, and updating stores or replaces one", async () => {
  const { win, patch, folder, file } = scene();
  process.env.CI = "true";
  await expect(matchScreenshot(win, file)).rejects.toThrow("scene.png is missing");
  expect(readdirSync(folder)).toEqual(["scene.actual.png"]);
  process.env.NODE_EFL_UPDATE_SCREENSHOTS = "1";
  await matchScreenshot(win, file);
  patch.color = { r: 0, g: 0, b: 255, a: 255 };
  await matchScreenshot(win, file, quickly);
  expect(pixel(readFileSync(file), 10, 20)).toEqual([0, 0, 255, 255]);
  expect(readdirSync(folder)).toEqual(["scene.png"]);
});

test("a file that is no PNG is named, and never overwritten", async () => {
  const { win, folder, file } = scene();
  writeFileSync(file, "notes");
  process.env.NODE_EFL_UPDATE_SCREENSHOTS = "1";
  await expect(matchScreenshot(win, file)).rejects.toThrow(`${file} is not a PNG image`);
  expect(readFileSync(file, "utf8")).toBe("notes");
  await expect(screenshot(win, join(folder, "a.ts"))).rejects.toThrow("the path of a .png file");
});
