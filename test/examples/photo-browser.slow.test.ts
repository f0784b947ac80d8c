import { linkSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { eventually, temporaryFolder } from "../support/process";
import { Example } from "../widgets/example";
import { useProgram } from "../widgets/program";

const other = useProgram();
let browser: Example;
afterEach(() => browser?.stop());

const [RED, GREEN, BLUE] = [
  [200, 0, 0],
  [0, 200, 0],
  [0, 0, 200],
];

function picture(color: number[]): Buffer {
  const png = new PNG({ width: 400, height: 300 });
  return PNG.sync.write(Object.assign(png, { data: png.data.fill(Buffer.from([...color, 255])) }));
}

async function browse(files: Record<string, string | Uint8Array>, prepare = (_: string) => {}) {
  const inTrip = Object.entries(files).map(([name, content]) => [`trip/${name}`, content]);
  const folder = join(temporaryFolder(Object.fromEntries(inTrip)), "trip");
  prepare(folder);
  browser = await Example.start(other().desktop, "photo-browser", [folder], "trip - Photos");
}

const shows = (color: number[], least: number, most = 1) =>
  eventually(async () => {
    const share = await browser.share(color);
    expect(share).toBeGreaterThanOrEqual(least);
    expect(share).toBeLessThanOrEqual(most);
  });

test("opens a picture, steps past one that is broken, and goes back", async () => {
  await browse({
    "1 <b>.png": picture(RED),
    "2.png": "text",
    "10.png": picture(GREEN),
    "a.txt": "",
  });
  await shows(RED, 0.01, 0.1);
  await shows(GREEN, 0.01, 0.1);
  await browser.click(100, 120);
  await browser.press("Return");
  await shows(RED, 0.5);
  await browser.press("Right");
  await shows(RED, 0, 0);
  await browser.press("Right");
  await shows(GREEN, 0.5);
  await eventually(async () => {
    await browser.press("Escape");
    expect(await browser.share(RED)).toBeGreaterThan(0.01);
  });
  await other().desktop.close(browser.window);
  await browser.endsCleanly(/2\.png.*not a known format/);
});

test("reaches the last of 5,000 pictures", async () => {
  await browse({ "1.png": picture(RED), "5000.png": picture(BLUE) }, (folder) => {
    for (let i = 2; i < 5000; i++) linkSync(join(folder, "1.png"), join(folder, `${i}.png`));
  });
  await shows(RED, 0.3);
  await shows(BLUE, 0, 0);
  await browser.click(100, 120);
  await browser.press("End");
  await shows(BLUE, 0.01, 0.1);
});
