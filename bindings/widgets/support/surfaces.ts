/** Rounded backgrounds and small marks, drawn into images. */
import { Efl, type Eina } from "#generated/efl";
import { premultiplied, type Rgba } from "../../../lib/runtime/extend";
import { hexOf } from "../../efl/appearance/look";
import { coverage, MARK_SIDE, MARKS, rim, roundedSquare } from "../../efl/appearance/shapes";

export interface SurfaceStyle {
  fill: Rgba;
  radius: number;
  border?: { color: Rgba; width: number } | undefined;
}

export const CLEAR: Rgba = { r: 0, g: 0, b: 0, a: 0 };
const MOST_REMEMBERED = 128;
const drawings = new Map<string, Uint32Array>();
const shown = new WeakMap<object, string>();

/** Each layer is a colour, and how much of each pixel it covers. Later ones lie on top. */
function painted(layers: [Rgba, number[]][]): Uint32Array {
  return Uint32Array.from(layers[0][1], (_, index) => {
    const sum = [0, 0, 0, 0];
    for (const [color, covered] of layers) {
      const { r, g, b, a } = premultiplied(color);
      const share = covered[index];
      [a, r, g, b].forEach(
        (value, at) => (sum[at] = value * share + sum[at] * (1 - (a * share) / 255)),
      );
    }
    return sum.reduce((pixel, value) => pixel * 256 + Math.round(value), 0);
  });
}

/** False if the image shows that drawing already. */
function show(
  image: Efl.Canvas.Image,
  key: string,
  side: number,
  draw: () => Uint32Array,
): boolean {
  if (shown.get(image) === key) return false;
  if (drawings.size > MOST_REMEMBERED) drawings.clear();
  if (!drawings.has(key)) drawings.set(key, draw());
  image.alpha = true;
  // Evas would go on using the stretched copies that it has made of the former pixels.
  image.scaleHint = Efl.Gfx.ImageScaleHint.Dynamic;
  image.bufferCopySet(drawings.get(key)!, { w: side, h: side });
  shown.set(image, key);
  return true;
}

/** Makes the image a rectangle with rounded corners, in this place. */
export function drawSurface(image: Efl.Canvas.Image, area: Eina.Rect, style: SurfaceStyle): void {
  const { fill, border } = style;
  const half = Math.max(0, Math.min(area.w, area.h) >> 1);
  const [radius, width] = [Math.min(style.radius, half), Math.min(border?.width ?? 0, half)];
  // Only the middle pixel is stretched.
  const corner = Math.max(radius, width);
  const side = 2 * corner + 1;
  const key = `${hexOf(fill)} ${radius} ${width} ${border && hexOf(border.color)}`;
  const isNew = show(image, key, side, () => {
    const shape = roundedSquare(side, radius);
    const layers: [Rgba, number[]][] = [[fill, coverage(shape, side)]];
    if (border && width > 0) layers.push([border.color, coverage(rim(shape, width), side)]);
    return painted(layers);
  });
  if (isNew) {
    image.smoothScale = false;
    image.borderInsets = { l: corner, r: corner, t: corner, b: corner };
    const { Default, Solid } = Efl.Gfx.CenterFillMode;
    image.centerFillMode = fill.a === 255 ? Solid : Default;
  }
  image.geometry = area;
}

/** Shows marks over each other, in a square. */
export function drawMarks(
  image: Efl.Canvas.Image,
  area: Eina.Rect,
  ...marks: [name: keyof typeof MARKS, color: Rgba][]
): void {
  const side = Math.max(1, area.w);
  const key = `${side} ${marks.map(([name, color]) => name + hexOf(color)).join()}`;
  show(image, key, side, () =>
    painted(marks.map(([name, color]) => [color, coverage(MARKS[name], side, side / MARK_SIDE)])),
  );
  image.geometry = area;
}
