/** A mapped view is a copy that goes back on unmap, so no change to the image can leave it dangling. */
import type { Efl, Eina } from "#generated/efl";
import {
  bytes,
  flags,
  int32,
  integer,
  locate,
  outOfRange,
  receiver,
  refusedError,
  whenDeleted,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { isA } from "../support/classes";
import { checkRegion, copyPixels, type Block } from "./copy";
import { ARGB, FORMATS } from "./formats";

// Efl.Gfx.Buffer_Access_Mode
const WRITE = 2;
const modes = flags("Efl.Gfx.BufferAccessMode", 7);

interface Mapping extends Block {
  owner: State;
  writable: boolean;
  forget(): void;
}

const mappings = new WeakMap<ArrayBufferLike, Mapping>();

function detach(view: Uint8Array): void {
  const buffer = view.buffer as ArrayBuffer;
  mappings.delete(buffer);
  if (view.length > 0) structuredClone(buffer, { transfer: [buffer] });
}

function regionWithin(
  owner: State,
  size: Eina.Size2D,
  given: Eina.Rect | null,
  member: string,
): Eina.Rect {
  if (size.w < 1 || size.h < 1) throw refusedError(`${locate(owner, member)}: there are no pixels`);
  const { x, y, w, h } = given ?? { x: 0, y: 0, ...size };
  if (x >= 0 && y >= 0 && w > 0 && h > 0 && x + w <= size.w && y + h <= size.h) {
    return { x, y, w, h };
  }
  throw outOfRange(`a part of the ${size.w} × ${size.h} pixels`, given, owner, `${member}: region`);
}

function bufferMapOverride(Generated: Base<Efl.Gfx.Buffer>): Layer {
  return class extends Generated {
    override bufferMap(mode: number, area?: Eina.Rect | null, colorspace = ARGB, plane = 0) {
      const owner = receiver(this, "bufferMap");
      const writable = (modes.check(mode, owner, "bufferMap: mode") & WRITE) !== 0;
      const asked = (area ?? null) === null ? null : checkRegion(area, owner, "bufferMap: region");
      const depth = FORMATS[int32.check(colorspace, owner, "bufferMap: cspace")]?.bytesPerPixel;
      if (!depth)
        throw outOfRange("Argb8888, Agry88 or Gry8", colorspace, owner, "bufferMap: cspace");
      integer(0, 0).check(plane, owner, "bufferMap: plane");
      if (!isA(owner.wrapper, "Efl.Canvas.Image")) {
        throw refusedError(
          `${locate(owner, "bufferMap")}: only an Efl.Canvas.Image has pixels to map`,
        );
      }
      const region = regionWithin(owner, this.bufferSize, asked, "bufferMap");
      const stride = region.w * depth;
      const result = new Uint8Array(stride * region.h);
      const block = { region, colorspace, bytes: result, stride };
      copyPixels(this, "bufferMap", "out", block);
      const forget = whenDeleted(owner, () => detach(result));
      mappings.set(result.buffer, { ...block, owner, writable, forget });
      return { result, stride };
    }

    override bufferUnmap(slice: ArrayBufferView): boolean {
      const owner = receiver(this, "bufferUnmap");
      bytes.check(slice, owner, "bufferUnmap: slice");
      const mapping = mappings.get(slice.buffer);
      if (mapping?.owner !== owner) return false;
      try {
        if (!mapping.writable) return true;
        if (mapping.bytes.length === 0) {
          throw refusedError(
            `${locate(owner, "bufferUnmap")}: the view's memory has been transferred`,
          );
        }
        regionWithin(owner, this.bufferSize, mapping.region, "bufferUnmap");
        copyPixels(this, "bufferUnmap", "in", mapping);
        redraw(this, mapping.region);
        return true;
      } finally {
        mapping.forget();
        detach(mapping.bytes);
      }
    }
  };

  function redraw(image: Efl.Gfx.Buffer, region: Eina.Rect): void {
    // Not the image's own member, which would copy a managed array over what was just written.
    (Generated.prototype as Efl.Gfx.Buffer).bufferUpdateAdd.call(image, region);
  }
}

export const overrides: Overrides = {
  "Efl.Gfx.Buffer": bufferMapOverride,
};
