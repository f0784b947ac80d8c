import { closeSync, mkdirSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { eventually, temporaryFolder } from "../support/process";
import { Example } from "./example";
import { useProgram } from "./program";

const other = useProgram();
let browser: Example;
afterEach(() => browser?.stop());

const GREEN = [0, 200, 0];
// Below the toolbar, rows are 26 pixels high.
const rowY = (index: number) => 26 * index + 64;

function greenPicture(): Buffer {
  const png = new PNG({ width: 120, height: 120 });
  return PNG.sync.write(Object.assign(png, { data: png.data.fill(Buffer.from([...GREEN, 255])) }));
}

async function browse(
  files: Record<string, string | Uint8Array>,
  prepare = (root: string) => root,
) {
  const root = prepare(join(temporaryFolder(files), "top"));
  browser = await Example.start(other().desktop, "file-browser", [root], "top - Files");
  return root;
}

test("walks the tree and previews an image", async () => {
  await browse({ "top/a/b/green.png": greenPicture(), "top/a/b/no.png": "text", "top/c.txt": "" });
  await browser.click(28, rowY(1));
  await browser.click(120, rowY(2));
  await browser.hasTitle("top/a/b - Files");
  expect(await browser.share(GREEN)).toBe(0);
  await browser.click(400, rowY(0));
  await eventually(async () => expect(await browser.share(GREEN)).toBeGreaterThan(0.02));
  await browser.press("Down");
  await eventually(async () => expect(await browser.share(GREEN)).toBe(0));
  await browser.press("alt+Up");
  await browser.hasTitle("top/a - Files");
});

test("renames and deletes from the context menu", async () => {
  const root = await browse({ "top/a.txt": "", "top/b.txt": "", "top/c.txt": "" });
  const choose = async (row: number, item: number) => {
    await browser.click(400, rowY(row), { button: 3 });
    await browser.click(440, rowY(row) + 26 * item + 13);
  };
  await choose(1, 1);
  await browser.type("z <b>.txt\n");
  await eventually(() => expect(readdirSync(root)).toEqual(["a.txt", "c.txt", "z <b>.txt"]));
  await choose(0, 2);
  await browser.press("Escape");
  await choose(1, 2);
  await browser.press("Return");
  await eventually(() => expect(readdirSync(root)).toEqual(["a.txt", "z <b>.txt"]));
  await other().desktop.close(browser.window);
  await browser.endsCleanly();
});

test("reaches the end of 100,000 files", async () => {
  await other().show("");
  const root = await browse({ "top/note.txt": "" }, (root) => {
    mkdirSync(join(root, "many"));
    for (let i = 100_000; i < 200_000; i++) closeSync(openSync(join(root, "many", `${i}`), "w"));
    return root;
  });
  await browser.press("Down", "Return");
  await browser.hasTitle("top/many - Files");
  await browser.press("End", "Up", "ctrl+c");
  await other().reaches("Clipboard.readText(win)", join(root, "many", "199998"));
});
