/** How pixels lie in memory. An image always holds ARGB, the one format that every engine draws. */
import type { Eina } from "#generated/efl";

/** Rows of bytes. */
export interface Plane {
  bytes: Uint8Array;
  stride: number;
}

interface Format {
  /** For each plane, the bytes in a row and the number of rows. */
  planes(size: Eina.Size2D): Eina.Size2D[];
  /** Of a format that EFL converts by itself. */
  bytesPerPixel?: number;
  toArgb?(planes: Plane[], size: Eina.Size2D): Uint8Array;
}

/** Where one of Y, Cb and Cr is: plane, first byte, bytes to the next, and rows that share a row. */
type Channel = [plane: number, offset: number, step: number, rowShift: number];

/** From Cr to red, Cb and Cr to green, and Cb to blue, in 256ths, for video levels. */
type Weights = [number, number, number, number];
const BT601: Weights = [409, 100, 208, 516];
const BT709: Weights = [459, 55, 136, 541];

const half = (length: number): number => (length + 1) >> 1;
const clamp = (scaled: number): number => Math.max(0, Math.min(scaled >> 8, 255));

function packed(bytesPerPixel: number): Format {
  return { bytesPerPixel, planes: ({ w, h }) => [{ w: w * bytesPerPixel, h }] };
}

function video(weights: Weights, channels: Channel[], planes: Format["planes"]): Format {
  const [crRed, cbGreen, crGreen, cbBlue] = weights;
  const [yStep, cbStep, crStep] = channels.map(([, , step]) => step);
  const toArgb = (given: Plane[], { w, h }: Eina.Size2D): Uint8Array => {
    const argb = new Uint32Array(w * h);
    for (let row = 0; row < h; row++) {
      const [ys, cbs, crs] = channels.map(([plane, offset, , rowShift]) =>
        given[plane].bytes.subarray((row >> rowShift) * given[plane].stride + offset),
      );
      for (let x = 0; x < w; x++) {
        const y = 298 * (ys[x * yStep] - 16) + 128;
        const cb = cbs[(x >> 1) * cbStep] - 128;
        const cr = crs[(x >> 1) * crStep] - 128;
        const red = clamp(y + crRed * cr);
        const green = clamp(y - cbGreen * cb - crGreen * cr);
        argb[row * w + x] = 0xff000000 | (red << 16) | (green << 8) | clamp(y + cbBlue * cb);
      }
    }
    return new Uint8Array(argb.buffer);
  };
  return { planes, toArgb };
}

// Despite the names, EFL's planar formats have one row of chroma for two of luma.
function planar(weights: Weights): Format {
  // prettier-ignore
  const channels: Channel[] = [[0, 0, 1, 0], [1, 0, 1, 1], [2, 0, 1, 1]];
  return video(weights, channels, ({ w, h }) => {
    const chroma = { w: half(w), h: half(h) };
    return [{ w, h }, chroma, chroma];
  });
}

export const ARGB = 0;

/** By Efl.Gfx.Colorspace. EFL takes no other format from a program either. */
// prettier-ignore
export const FORMATS: Readonly<Record<number, Format>> = {
  [ARGB]: packed(4),
  1: planar(BT601),
  2: planar(BT709),
  4: packed(1),
  5: video(BT601, [[0, 0, 2, 0], [0, 1, 4, 0], [0, 3, 4, 0]], ({ w, h }) => [{ w: half(w) * 4, h }]),
  6: video(BT601, [[0, 0, 1, 0], [1, 0, 2, 1], [1, 1, 2, 1]], ({ w, h }) => [{ w, h }, { w: half(w) * 2, h: half(h) }]),
  8: packed(2),
};
