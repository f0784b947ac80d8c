// A weather kiosk for a harbour, with simulated readings.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { app, Efl } from "node-efl";
import { Chart } from "./chart";
import { Radar } from "./radar";
import { Wind } from "./wind";

// The same numbers as in theme.edc.
const WIND_MESSAGE = 1;
const GALE_MESSAGE = 2;
const CALM_MESSAGE = 3;

/** A product would run edje_cc when it is built, and ship the result. */
function compileTheme(): string {
  const folder = mkdtempSync(join(tmpdir(), "kiosk-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const source = join(__dirname, "theme.edc");
  const file = join(folder, "theme.edj");
  execFileSync("edje_cc", [source, file]);
  return file;
}

const file = compileTheme();
const win = new Efl.Ui.Win(app, { text: "Harbour weather", size: { w: 800, h: 480 } });
const screen = new Efl.Ui.Layout(win, { file, key: "kiosk" });
win.content = screen;

const label = (name: string) => screen.part(name, Efl.Ui.LayoutPartText);
const slot = (name: string) => screen.part(name, Efl.Ui.LayoutPartContent);

const chart = new Chart(screen, Wind.MAXIMUM);
const radar = new Radar(screen);
label("title").text = "Harbour weather";
slot("chart").content = chart;
slot("radar").content = radar;

const wind = new Wind();
function refresh(): void {
  wind.advance();
  chart.plot(wind.history);
  radar.draw(wind.time);
  screen.messageSend(WIND_MESSAGE, Math.round(wind.knots));
}

function gust(): void {
  wind.gust();
  refresh();
}

let timer: NodeJS.Timeout | undefined;
function setRunning(running: boolean): void {
  clearInterval(timer);
  timer = running ? setInterval(refresh, 100).unref() : undefined;
  label("status").text = running ? "Live" : "Paused";
  screen.signalEmit(running ? "resumed" : "paused", "kiosk");
}
const toggle = () => setRunning(!timer);
screen.signalCallbackAdd("toggle", "kiosk", toggle);
win.on("invalidate", () => clearInterval(timer));

const fade = (fromAlpha: number, toAlpha: number, startDelay = 0) =>
  new Efl.Canvas.AlphaAnimation(win, {
    alpha: { fromAlpha, toAlpha },
    duration: 0.4,
    startDelay,
    finalStateKeep: true,
  });
const fadeIn = fade(0, 1);
const fadeOut = fade(1, 0, 2);

let onCalm = () => {};
async function warn(text: string): Promise<void> {
  const calm = new Promise<void>((resolve) => (onCalm = resolve));
  using banner = new Efl.Ui.Layout(screen, { file, key: "banner" });
  banner.part("text", Efl.Ui.LayoutPartText).text = text;
  slot("banner").content = banner;
  await Promise.all([banner.animate(fadeIn), calm]);
  // A newer banner may have replaced it, or the window may have closed.
  if (!banner.deleted) await banner.animate(fadeOut);
}

// The theme decides what counts as a gale.
screen.messageCallbackAdd((id, knots) => {
  if (id === GALE_MESSAGE) void warn(`Gale warning: ${String(knots)} kn`);
  if (id === CALM_MESSAGE) onCalm();
});

win.on("key,down", (key) => {
  const control = key.getModifierEnabled(Efl.Input.Modifier.Control);
  if (key.keySym === "space") toggle();
  else if (key.keySym === "g") gust();
  else if (key.keySym === "q" && control) app.quit(0);
});

refresh();
setRunning(true);
