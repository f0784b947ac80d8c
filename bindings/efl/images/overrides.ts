/**
 * Gives an image its pixels. They are always copied into memory of EFL's own, because JavaScript
 * can take an array's memory away at any time, and EFL's own copy reads past the end of it.
 */
import type { Efl, Eina } from "#generated/efl";
import {
  bytes,
  int32,
  integer,
  outOfRange,
  receiver,
  requireObject,
  retain,
  type Base,
  type Layer,
  type Overrides,
  type Subject,
} from "../../../lib/runtime/extend";
import { checkRegion, copyPixels } from "./copy";
import { ARGB, FORMATS, type Plane } from "./formats";

// Evas's limits. It counts an image's bytes in an int.
const side = integer(1, 32767);
const MOST_PIXELS = 2 ** 29 - 2 ** 12;

/** What the program gave last. A planar format comes in several calls. */
interface Source {
  size: Eina.Size2D;
  colorspace: number;
  managed: boolean;
  planes: ({ view: ArrayBufferView; stride: number } | undefined)[];
}

type Arguments = [
  slice: ArrayBufferView | null,
  size: Eina.Size2D,
  stride?: number,
  colorspace?: number,
  plane?: number,
];

const SOURCE = Symbol("pixels");

function sourceOf(image: object, member: string): Source | undefined {
  return receiver(image, member).retained?.get(SOURCE) as Source | undefined;
}

export function checkSize(given: unknown, self: Subject, where: string): Eina.Size2D {
  const { w, h } = requireObject(given, self, where);
  const size = { w: side.check(w, self, where, "w"), h: side.check(h, self, where, "h") };
  if (size.w * size.h <= MOST_PIXELS) return size;
  throw outOfRange(`at most ${MOST_PIXELS} pixels`, size, self, where);
}

function checkLength(
  view: unknown,
  rows: Eina.Size2D,
  stride: number,
  self: Subject,
  where: string,
): Uint8Array {
  const checked = bytes.check(view, self, where);
  const needed = (rows.h - 1) * stride + rows.w;
  if (checked.length >= needed) return checked;
  throw outOfRange(`at least ${needed}`, checked.length, self, where, "byteLength");
}

function checkSource(
  self: Subject,
  member: string,
  before: Source | undefined,
  given: Arguments,
): Source {
  const [slice, givenSize, givenStride = 0, colorspace = ARGB, plane = 0] = given;
  const size = checkSize(givenSize, self, `${member}: size`);
  const format = FORMATS[int32.check(colorspace, self, `${member}: cspace`)];
  if (!format)
    throw outOfRange("an ARGB, gray or untiled YCbCr", colorspace, self, `${member}: cspace`);
  const shapes = format.planes(size);
  const rows = shapes[integer(0, shapes.length - 1).check(plane, self, `${member}: plane`)];
  const stride = int32.check(givenStride, self, `${member}: stride`) || rows.w;
  if (stride < rows.w)
    throw outOfRange(`0 or at least ${rows.w}`, stride, self, `${member}: stride`);

  const managed = member === "bufferManagedSet";
  if (slice === null) return { size, colorspace: ARGB, managed: false, planes: [undefined] };
  const checked = checkLength(slice, rows, stride, self, `${member}: slice`);
  const continues =
    before?.colorspace === colorspace && before.managed === managed && sameSize(before.size, size);
  const planes = shapes.map((_, index) => (continues ? before.planes[index] : undefined));
  planes[plane] = { view: managed ? slice : shapes.length > 1 ? checked.slice() : checked, stride };
  return { size, colorspace, managed, planes };
}

function sameSize(a: Eina.Size2D, b: Eina.Size2D): boolean {
  return a.w === b.w && a.h === b.h;
}

function clip({ x, y, w, h }: Eina.Rect, size: Eina.Size2D): Eina.Rect {
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  return { x: left, y: top, w: Math.min(x + w, size.w) - left, h: Math.min(y + h, size.h) - top };
}

/** False while a plane is missing. */
function upload(image: object, member: string, source: Source, region: Eina.Rect): boolean {
  const self = receiver(image, member);
  const { size } = source;
  const format = FORMATS[source.colorspace];
  const planes: Plane[] = [];
  for (const [index, rows] of format.planes(size).entries()) {
    const { view, stride = 0 } = source.planes[index] ?? {};
    if (!view) return false;
    planes.push({
      bytes: checkLength(view, rows, stride, self, `${member}: the managed array`),
      stride,
    });
  }
  const converted = format.toArgb?.(planes, size);
  const { bytes, stride } = converted ? { bytes: converted, stride: size.w * 4 } : planes[0];
  const start = region.y * stride + region.x * (format.bytesPerPixel ?? 4);
  const colorspace = converted ? ARGB : source.colorspace;
  copyPixels(image, member, "in", { region, colorspace, bytes: bytes.subarray(start), stride });
  return true;
}

function clear(image: object, member: string, region: Eina.Rect): void {
  const row = new Uint8Array(region.w * 4);
  copyPixels(image, member, "in", { region, colorspace: ARGB, bytes: row, stride: 0 });
}

/** EFL turns an image by moving its pixels, so they are put back while the program's are copied. */
function upright<T>(image: Efl.Canvas.Image, write: () => T): T {
  const orientation: number = image.imageOrientation;
  if (orientation === 0) return write();
  image.imageOrientation = 0;
  try {
    return write();
  } finally {
    if (!image.deleted) image.imageOrientation = orientation;
  }
}

function imagePixelsOverride(Generated: Base<Efl.Canvas.Image>): Layer {
  const generated = Generated.prototype as Efl.Canvas.Image;

  function setPixels(image: Efl.Canvas.Image, member: string, given: Arguments): boolean {
    const before = sourceOf(image, member);
    const source = checkSource(receiver(image, member), member, before, given);
    const { size } = source;
    const self = receiver(image, member);
    if (!before || !sameSize(image.bufferSize, size)) {
      retain(self, SOURCE, undefined);
      if (!generated.bufferCopySet.call(image, null, size)) return false;
    }
    const region = { x: 0, y: 0, ...size };
    const keepsPlanes = source.managed || source.planes.length > 1;
    retain(self, SOURCE, keepsPlanes ? source : { ...source, planes: [] });
    if (!upload(image, member, source, region)) clear(image, member, region);
    generated.bufferUpdateAdd.call(image);
    return true;
  }

  return class extends Generated {
    override bufferCopySet(...given: Arguments): boolean {
      return upright(this, () => setPixels(this, "bufferCopySet", given));
    }

    override bufferManagedSet(...given: Arguments): boolean {
      return upright(this, () => setPixels(this, "bufferManagedSet", given));
    }

    override bufferManagedGet(plane = 0): Uint8Array {
      const self = receiver(this, "bufferManagedGet");
      const source = sourceOf(this, "bufferManagedGet");
      int32.check(plane, self, "bufferManagedGet: plane");
      const view = source?.managed ? source.planes[plane]?.view : undefined;
      return view
        ? bytes.check(view, self, "bufferManagedGet: the managed array")
        : new Uint8Array(0);
    }

    override bufferUpdateAdd(area?: Eina.Rect | null): void {
      const source = sourceOf(this, "bufferUpdateAdd");
      if (!source?.managed) return super.bufferUpdateAdd(area);
      const whole = { x: 0, y: 0, ...source.size };
      const self = receiver(this, "bufferUpdateAdd");
      const region = clip(checkRegion(area ?? whole, self, "bufferUpdateAdd: region"), source.size);
      if (region.w <= 0 || region.h <= 0) return;
      upright(this, () => {
        upload(this, "bufferUpdateAdd", source, region);
        super.bufferUpdateAdd(region);
      });
    }

    override load(...file: Parameters<Efl.File["load"]>): void {
      super.load(...file);
      retain(receiver(this, "load"), SOURCE, undefined);
      // EFL shows the new pixels upright, and takes them for turned.
      upright(this, () => {});
    }
  };
}

export const overrides: Overrides = {
  "Efl.Canvas.Image": imagePixelsOverride,
};
