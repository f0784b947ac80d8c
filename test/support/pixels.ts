import type { Efl } from "node-efl";
import { screenshot } from "node-efl/testing";
import { PNG } from "pngjs";

/** Gives the color, as `rrggbb`, of any pixel of what the window shows now. */
export async function colorsOf(window: Efl.Ui.Win) {
  return colorsIn(await screenshot(window));
}

export function colorsIn(png: Buffer) {
  const { data, width } = PNG.sync.read(png);
  return (x: number, y: number) => data.subarray((y * width + x) * 4).toString("hex", 0, 3);
}
