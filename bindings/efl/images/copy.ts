import type { Eina } from "#generated/efl";
import {
  addon,
  finish,
  int32,
  locate,
  receiver,
  refusedError,
  requireObject,
  type Subject,
} from "../../../lib/runtime/extend";
import { FORMATS, type Plane } from "./formats";

type Area = [x: number, y: number, w: number, h: number];
type Rows = [colorspace: number, array: Uint8Array, rowBytes: number, stride: number];

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  copyPixels(handle: number, writing: boolean, ...what: [...Area, ...Rows]): boolean;
};

/** A rectangle of an image, and the memory that holds the same pixels from its first byte on. */
export interface Block extends Plane {
  region: Eina.Rect;
  colorspace: number;
}

export function checkRegion(region: unknown, self: Subject, where: string): Eina.Rect {
  const fields = requireObject(region, self, where);
  const [x, y, w, h] = ["x", "y", "w", "h"].map((name) =>
    int32.check(fields[name], self, where, name),
  );
  return { x, y, w, h };
}

export function copyPixels(image: object, member: string, way: "in" | "out", block: Block): void {
  const self = receiver(image, member);
  const { region, colorspace, bytes, stride } = block;
  const area = [region.x, region.y, region.w, region.h] as const;
  const rows = [colorspace, bytes, region.w * FORMATS[colorspace].bytesPerPixel!, stride] as const;
  const copied = native.copyPixels(self.handle, way === "in", ...area, ...rows);
  finish(self, member);
  if (!copied) throw refusedError(`${locate(self, member)}: EFL gave no access to the pixels`);
}
