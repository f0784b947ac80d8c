import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { colorsIn } from "../support/pixels";
import { ROOT, start, temporaryFolder, until } from "../support/process";

const [CARD, LINE, WARNING] = ["182436", "38bdf8", "fb923c"];
const [RUNNING, PAUSED] = ["0e74aa", "16805c"];

let desktop: Desktop;
beforeAll(async () => void (desktop = await Desktop.start()));
afterAll(() => desktop.stop());

test("the kiosk draws live data, and answers the mouse, the keyboard and its theme", async () => {
  const program = start(process.execPath, [join(ROOT, "dist/examples/kiosk/main.js")], desktop);
  const window = await desktop.window("^Harbour weather$");
  const file = join(temporaryFolder(), "kiosk.png");
  const look = async () => {
    await desktop.screenshot(window, file);
    const at = colorsIn(readFileSync(file));
    const column = (x: number) => Array.from({ length: 205 }, (_, y) => at(x, 115 + y));
    const [chart, radar] = [column(200), column(620)];
    return { chart, radar, gauge: at(45, 413), button: at(540, 370), banner: at(270, 80) };
  };
  type Look = Awaited<ReturnType<typeof look>>;
  const shows = (wanted: (seen: Look) => boolean) =>
    until(() => look().then((seen) => (wanted(seen) ? seen : null)));
  const differ = (a: string[], b: string[]) => a.join() !== b.join();

  // The gauge is the theme's answer to a message.
  const first = await shows(({ gauge, chart }) => gauge === LINE && chart.includes(LINE));
  expect([first.button, first.banner]).toEqual([RUNNING, CARD]);
  expect(new Set(first.chart).size).toBeGreaterThan(20);
  expect(new Set(first.radar).size).toBeGreaterThan(2);
  await shows(({ chart, radar }) => differ(chart, first.chart) && differ(radar, first.radar));

  await desktop.click(window, 650, 400);
  await shows(({ button }) => button === PAUSED);

  // The theme reports the gale, which lasts while the kiosk is paused.
  await desktop.xdotool("key", "g");
  await shows(({ banner, gauge }) => banner === WARNING && gauge === WARNING);
  await desktop.xdotool("key", "space");
  await shows(({ banner, button }) => banner === CARD && button === RUNNING);

  // It ends cleanly although a banner is still being awaited.
  await desktop.xdotool("key", "space", "g");
  await shows(({ banner }) => banner !== CARD);
  await desktop.xdotool("key", "ctrl+q");
  expect(await program.outcome).toMatchObject({ status: 0, stderr: "" });
});
