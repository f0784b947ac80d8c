// Shows a log file as a terminal would, with its ANSI colours, and follows it as it grows.
// The wheel, the arrows, Page Up, Page Down, Home and End scroll it.
import { createReadStream, watch } from "node:fs";
import { basename } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { app, Efl } from "node-efl";
import { Evas } from "node-efl/legacy";

const file = process.argv[2];
if (!file) {
  console.error("Usage: log-viewer FILE");
  process.exit(2);
}

// The standard palette has the viewer's own colours, of which 0 stays transparent.
// The extended one has the 256 of ANSI.
const [BACKDROP, TEXT, STATUS_BAR] = [0x16181d, 0xd5d8de, 0x2c313c];
const PLAIN: Evas.TextgridStyle = { fg: 1, bg: 0 };
const STATUS: Evas.TextgridStyle = { fg: 1, bg: 2 };
const NAMED_COLORS = [
  ...[0x16181d, 0xe0565f, 0x7fc267, 0xe5c07b, 0x61afef, 0xc678dd, 0x56b6c2, 0xd5d8de],
  ...[0x7a8290, 0xff7b86, 0xa5e58d, 0xffdf9e, 0x8cc8ff, 0xe29bf7, 0x7fdbe6, 0xffffff],
];

function ansiColor(index: number): number {
  if (index < 16) return NAMED_COLORS[index];
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const level = (step: number) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / step) % 6];
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

const opaque = (rgb: number) => ({ r: rgb >> 16, g: (rgb >> 8) & 255, b: rgb & 255, a: 255 });
const foreground = (fg: number) => ({ fg: fg & 255, fgExtended: true });
const background = (bg: number) => ({ bg: bg & 255, bgExtended: true });

const SWITCHES: Record<number, Partial<Evas.TextgridStyle>> = {
  1: { bold: true },
  3: { italic: true },
  4: { underline: true },
  9: { strikethrough: true },
  22: { bold: false },
  23: { italic: false },
  24: { underline: false },
  29: { strikethrough: false },
  39: { fg: PLAIN.fg, fgExtended: false },
  49: { bg: PLAIN.bg, bgExtended: false },
};

/** Takes the numbers after a 38 or 48. A full colour becomes the nearest of the palette's cube. */
function takeColor(codes: number[]): number {
  if (codes.shift() === 5) return codes.shift() ?? 0;
  return 16 + codes.splice(0, 3).reduce((index, value) => index * 6 + Math.round(value / 51), 0);
}

function restyled(style: Evas.TextgridStyle, codes: number[]): Evas.TextgridStyle {
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const [tens, ones] = [Math.floor(code / 10), code % 10];
    if (code === 0) style = PLAIN;
    else if (code in SWITCHES) style = { ...style, ...SWITCHES[code] };
    else if (tens === 3) style = { ...style, ...foreground(ones < 8 ? ones : takeColor(codes)) };
    else if (tens === 4) style = { ...style, ...background(ones < 8 ? ones : takeColor(codes)) };
    else if (tens === 9) style = { ...style, ...foreground(ones + 8) };
    else if (tens === 10) style = { ...style, ...background(ones + 8) };
  }
  return style;
}

type Line = { text: string; style: Evas.TextgridStyle }[];

// eslint-disable-next-line no-control-regex -- a control sequence starts with ESC
const TOKEN = /\x1b\[([\d;?]*)([A-Za-z])|\t|[^\x1b\t]+/g;

/** A style lasts beyond the end of its line, so the last one is given back too. */
function parse(source: string, style: Evas.TextgridStyle): [Line, Evas.TextgridStyle] {
  const line: Line = [];
  for (const [text, codes, command] of source.matchAll(TOKEN)) {
    if (!command) line.push({ text, style });
    else if (command === "m") style = restyled(style, codes.split(";").map(Number));
  }
  return [line, style];
}

const lines: Line[] = [];
/** The first line in view, or null while the view follows the end. */
let top: number | null = null;

const win = new Efl.Ui.Win(app, { text: basename(file), size: { w: 820, h: 480 } });
const backdrop = new Efl.Canvas.Rectangle(win, { color: opaque(BACKDROP) });
const grid = new Evas.Textgrid(win, { fontSize: 13, gridSize: { w: 80, h: 24 } });
const { Standard, Extended } = Evas.TextgridPalette;
grid.setPalette(Standard, 1, opaque(TEXT));
grid.setPalette(Standard, 2, opaque(STATUS_BAR));
for (let index = 0; index < 256; index++) {
  grid.setPalette(Extended, index, opaque(ansiColor(index)));
}

/** The last row is the status line. */
const page = () => grid.gridSize.h - 1;
const lastTop = () => Math.max(0, lines.length - page());

function draw(): void {
  const first = Math.min(top ?? Infinity, lastTop());
  const shown = lines.slice(first, first + page());
  grid.clear();
  shown.forEach((line, y) => {
    let x = 1;
    for (const { text, style } of line) {
      x = grid.write(x, y, text === "\t" ? " ".repeat(8 - ((x - 1) % 8)) : text, style);
    }
  });
  const range = `${first + Math.sign(shown.length)}-${first + shown.length} of ${lines.length}`;
  const status = ` Lines ${range}${top === null ? ", following" : ""}`;
  grid.write(0, page(), status.padEnd(grid.gridSize.w), STATUS);
  win.text = `${basename(file)} (${range})`;
}

function scrollBy(rows: number): void {
  const wanted = Math.max(0, Math.min(top ?? Infinity, lastTop()) + rows);
  top = wanted >= lastTop() ? null : wanted;
  draw();
}

grid.on("size,changed", ({ w, h }) => {
  const cell = grid.cellSize;
  grid.gridSize = { w: Math.max(1, Math.ceil(w / cell.w)), h: Math.max(2, Math.floor(h / cell.h)) };
  draw();
});
grid.on("pointer,wheel", (event) => scrollBy(event.wheelDelta * 3));
win.on("key,down", ({ keySym }) => {
  const [rows, all] = [page(), lines.length];
  const steps = new Map(
    Object.entries({ Up: -1, Down: 1, Prior: -rows, Next: rows, Home: -all, End: all }),
  );
  if (keySym && steps.has(keySym)) scrollBy(steps.get(keySym)!);
});
const layers = new Efl.Ui.Table(win);
for (const layer of [backdrop, grid]) layers.packTable(layer, 0, 0, 1, 1);
win.content = layers;

const decoder = new StringDecoder();
let [offset, unfinished, style] = [0, "", PLAIN];

async function readMore(): Promise<void> {
  for await (const chunk of createReadStream(file, { start: offset }) as AsyncIterable<Buffer>) {
    offset += chunk.length;
    const sources = (unfinished + decoder.write(chunk)).split("\n");
    // A last line without its line break is shown, and parsed again when more of it comes.
    if (unfinished) lines.pop();
    unfinished = sources.pop()!;
    for (const source of sources) [lines[lines.length], style] = parse(source, style);
    if (unfinished) lines.push(parse(unfinished, style)[0]);
  }
  if (!win.deleted) draw();
}

let reading = readMore();
watch(file, () => (reading = reading.then(readMore))).unref();
