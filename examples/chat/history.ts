/** A made-up conversation. Each message follows from its number, so none has to be stored. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Span } from "node-efl/widgets";

export interface Message {
  /** Null for the user's own. */
  author: string | null;
  time: Date;
  spans: Span[];
}

export const HISTORY_LENGTH = 100_000;
const MINUTE = 60_000;
const opened = Date.now();

/** Evening over two ridges, as a PPM file. */
function drawPicture(): string {
  const [w, h] = [480, 240];
  const colorAt = (x: number, y: number): number[] => {
    if (y > 190 + 14 * Math.sin(x / 61 + 2)) return [28, 52, 74];
    if (y > 150 + 24 * Math.sin(x / 47) + 7 * Math.sin(x / 17)) return [66, 88, 128];
    if (Math.hypot(x - 330, y - 112) < 30) return [255, 236, 176];
    return [110 + y * 0.8, 130 + y * 0.3, 215 - y * 0.45];
  };
  const pixels = Array.from({ length: w * h }, (_, at) =>
    colorAt(at % w, Math.floor(at / w)),
  ).flat();
  const folder = mkdtempSync(join(tmpdir(), "chat-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, "ridge.ppm");
  writeFileSync(path, Buffer.concat([Buffer.from(`P6 ${w} ${h} 255\n`), Buffer.from(pixels)]));
  return path;
}

/** Makes links of the web addresses in a text. */
export const spansOf = (text: string): Span[] =>
  text
    .split(/(https?:\/\/\S*[^\s.,!?)])/)
    .map((text, at) => (at % 2 ? { text, link: text } : { text }));

const SCRIPT: [author: string | null, spans: Span[]][] = [
  [
    "Guide",
    [
      { text: "The ridge trail is " },
      { text: "open again", bold: true },
      {
        text: ". It takes about four hours, and the last stretch is steep, so bring more water than you think you need.",
      },
    ],
  ],
  [null, spansOf("Good news 🎉 Is there a map?")],
  [
    "Guide",
    [
      { text: "A picture of the ridge", image: drawPicture() },
      { text: "\nThe view from the top." },
    ],
  ],
  ["Guide", spansOf("The map is at https://example.org/ridge")],
  ["Visitor", spansOf("日の出を見たいです。何時に出発しますか？")],
  ["Hiker", spansOf("سأحضر الشاي والتمر للجميع")],
  [null, spansOf("We meet at five, by the bridge ⛰️")],
];

export function pastMessage(index: number): Message {
  const age = HISTORY_LENGTH - index;
  const [author, spans] = SCRIPT.at(-(((age - 1) % SCRIPT.length) + 1))!;
  return { author, spans, time: new Date(opened - 3 * age * MINUTE) };
}
