import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  integer,
  receiver,
  requireObject,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badArgument, errorOf } from "../support/guarded";
import { checkItems, structOf } from "../support/lists";

type Region = Efl.Gfx.ImageStretchRegion;
type Image = Efl.Canvas.Image;
type Given = Parameters<Image["setStretchRegion"]>[0];

/** What stretch-regions.cc exports, and documents. */
const native = addon as typeof addon & {
  setStretchRegions(image: number, ...axes: (Uint32Array | null)[]): number;
  getStretchRegions(image: number): Region[][];
};

const checkRegion = structOf(integer(0, 2 ** 15), "offset", "length");

function numbersOf(image: object, given: Given["horizontal"]): Uint32Array | null {
  if (given === null || given === undefined) return null;
  const regions = checkItems(image, "stretchRegion", given, checkRegion);
  return Uint32Array.from(regions.flatMap(({ offset, length }) => [offset, length]));
}

function stretchOverride(Generated: Base<Image>): Layer {
  return class extends Generated {
    override get stretchRegion(): Image["stretchRegion"] {
      const regions = native.getStretchRegions(receiver(this, "stretchRegion").handle);
      finishQuietly();
      // Objects that native code makes belong to another realm than a jest test's.
      const [horizontal, vertical] = regions.map((axis) => Array.from(axis, (one) => ({ ...one })));
      return { horizontal: horizontal.values(), vertical: vertical.values() };
    }

    override set stretchRegion(given: Given) {
      this.setStretchRegion(given);
    }

    override setStretchRegion(given: Given): void {
      const self = receiver(this, "stretchRegion");
      requireObject(given, self, "stretchRegion: value");
      const axes = [numbersOf(this, given.horizontal), numbersOf(this, given.vertical)];
      if ((axes[0] === null) !== (axes[1] === null)) {
        throw errorOf(badArgument("give both directions, or neither"), self, "stretchRegion");
      }
      native.setStretchRegions(receiver(this, "stretchRegion").handle, ...axes);
      finishQuietly();
    }
  };
}

export const guards: Overrides = {
  "Efl.Canvas.Image_Internal": stretchOverride,
  "Efl.Ui.Image": stretchOverride,
};
