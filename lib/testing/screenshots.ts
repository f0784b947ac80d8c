import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import { checkNumber, checkOptions, wrongArgument } from "../arguments";
import { bool, bytes, int32, nativeFunction, pointer, record, withCode } from "../runtime/extend";
import { seenAreaOf } from "./aim";
import { KIT, native } from "./native";
import { drawn, repeat, timeoutOf, type WaitOptions } from "./wait";
import { handleOf, checkTarget, type Target } from "./windows";

export interface ScreenshotOptions extends WaitOptions {
  /** How far a pixel's colour may be off, from 0 to 1. The default is 0.1. */
  threshold?: number;
  /** How many pixels may be further off than that. The default is 0. */
  maxDifferentPixels?: number;
}

const UPDATE = "NODE_EFL_UPDATE_SCREENSHOTS";
// A theme fades from one state to the next, so a picture counts once it has stopped changing.
const STILL_FOR = 100;
const LONGEST_FADE = 1500;

const readPixels = nativeFunction(native.readPixels, {
  params: { window: int32 },
  result: pointer(record({ width: int32, hasAlpha: bool, source: bytes })),
});

// Under jest each use of a global is slow, and choosing a filter for each line uses Math per byte.
const encoded = (image: PNG): Buffer => PNG.sync.write(image, { filterType: 2 });
const { min } = Math;

function capture(caller: string, target: Target): PNG {
  const window = checkTarget(caller, target);
  const pixels = readPixels(KIT, caller, handleOf(window));
  // Drawing runs listeners, and those can delete the window.
  if (window.deleted) checkTarget(caller, target);
  const { width, hasAlpha, source } = pixels!;
  const { x, y, w, h } = seenAreaOf(caller, target, window);
  const image = new PNG({ width: w, height: h });
  for (let row = 0, to = 0; row < h; row++) {
    for (let from = ((y + row) * width + x) * 4, left = w; left > 0; left--, from += 4, to += 4) {
      const alpha = hasAlpha ? source[from + 3] : 255;
      const scale = alpha === 0 ? 0 : 255 / alpha;
      image.data[to] = min(255, source[from + 2] * scale);
      image.data[to + 1] = min(255, source[from + 1] * scale);
      image.data[to + 2] = min(255, source[from] * scale);
      image.data[to + 3] = alpha;
    }
  }
  return image;
}

async function captureStill(caller: string, target: Target): Promise<PNG> {
  checkTarget(caller, target);
  await drawn();
  let last: PNG | undefined;
  const isStill = () => {
    const before = last;
    last = capture(caller, target);
    return before?.data.equals(last.data) ?? false;
  };
  await repeat(isStill, LONGEST_FADE, STILL_FOR);
  return last!;
}

function pathOf(caller: string, file: string | URL): string {
  const path = typeof file === "object" && file?.protocol === "file:" ? fileURLToPath(file) : file;
  if (typeof path === "string" && /\.png$/i.test(path)) return resolve(path);
  throw wrongArgument(caller, "file", "the path of a .png file", file);
}

function save(path: string, image: PNG): Buffer {
  const png = encoded(image);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, png);
  return png;
}

/** Takes a PNG of a window, or of the area of one widget, and writes it to `file` if given. */
export async function screenshot(target: Target, file?: string | URL): Promise<Buffer> {
  const path = file === undefined ? null : pathOf("screenshot", file);
  const image = await captureStill("screenshot", target);
  return path === null ? encoded(image) : save(path, image);
}

function load(path: string): PNG {
  const bytes = readFileSync(path);
  try {
    return PNG.sync.read(bytes);
  } catch (cause) {
    const message = `matchScreenshot: ${path} is not a PNG image. Delete it to store a new one.`;
    throw withCode(new Error(message, { cause }), "ERR_EFL_SCREENSHOT");
  }
}

/** Null if they agree. */
function difference(expected: PNG, actual: PNG, threshold: number, allowed: number) {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) {
    return { problem: `it is ${actual.width}x${actual.height} pixels, not ${width}x${height}` };
  }
  const marked = new PNG({ width, height });
  // By default pixelmatch forgives what looks like anti-aliasing, which is most of a small letter.
  const options = { threshold, includeAA: true };
  const count = pixelmatch(expected.data, actual.data, marked.data, width, height, options);
  return count > allowed
    ? { problem: `${count} of ${width * height} pixels differ`, marked }
    : null;
}

const isSet = (name: string) => !["", "0", "false"].includes(process.env[name] ?? "");

/**
 * Waits until `target` looks like the PNG in `file`, and rejects if it does not. A missing file is
 * written, unless `CI` is set. `NODE_EFL_UPDATE_SCREENSHOTS=1` replaces one that differs.
 */
export async function matchScreenshot(
  target: Target,
  file: string | URL,
  options: ScreenshotOptions = {},
): Promise<void> {
  const caller = "matchScreenshot";
  checkOptions(caller, options, ["threshold", "maxDifferentPixels", "timeout"]);
  const { threshold = 0.1, maxDifferentPixels = 0 } = options;
  checkNumber(caller, "threshold", threshold, [0, 1]);
  checkNumber(caller, "maxDifferentPixels", maxDifferentPixels, [0, Infinity]);
  const timeout = timeoutOf(caller, options);
  const path = pathOf(caller, file);
  const [actualPath, diffPath] = ["actual", "diff"].map((kind) =>
    path.replace(/\.png$/i, `.${kind}.png`),
  );
  const failure = (problem: string, files: string[]) => {
    const advice = `If the new picture is right, run the test with ${UPDATE}=1.`;
    const message = [`${caller}: ${problem}`, ...files, advice].join("\n");
    return withCode(new Error(message), "ERR_EFL_SCREENSHOT");
  };

  let actual = await captureStill(caller, target);
  for (const stale of [actualPath, diffPath]) rmSync(stale, { force: true });
  if (!existsSync(path)) {
    if (isSet(UPDATE) || !isSet("CI")) return void save(path, actual);
    save(actualPath, actual);
    throw failure(`${path} is missing, and CI stores none`, [`  actual:   ${actualPath}`]);
  }
  const expected = load(path);
  let found = difference(expected, actual, threshold, maxDifferentPixels);
  // The cursor of a text box blinks, and may be back in a moment.
  const agrees = () => {
    actual = capture(caller, target);
    return !(found = difference(expected, actual, threshold, maxDifferentPixels));
  };
  if (found) await repeat(agrees, timeout, STILL_FOR);
  if (!found) return;
  if (isSet(UPDATE)) return void save(path, actual);
  save(actualPath, actual);
  const files = [`  expected: ${path}`, `  actual:   ${actualPath}`];
  if (found.marked) {
    save(diffPath, found.marked);
    files.push(`  diff:     ${diffPath}`);
  }
  throw failure(`the picture has changed: ${found.problem}`, files);
}
