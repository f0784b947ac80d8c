import type { Efl } from "#generated/efl";
import {
  addon,
  finishQuietly,
  integer,
  receiver,
  requireObject,
  throwIfError,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badArgument, badRange, errorOf } from "../support/guarded";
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
  // Evas divides by the sum of the lengths.
  if (regions.length > 0 && regions.every(({ length }) => length === 0)) {
    const problem = badRange("one region must be longer than 0");
    throw errorOf(problem, receiver(image, "stretchRegion"), "stretchRegion");
  }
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
      const error = native.setStretchRegions(receiver(this, "stretchRegion").handle, ...axes);
      finishQuietly();
      throwIfError(error, self, "stretchRegion");
    }
  };
}

export const guards: Overrides = {
  "Efl.Canvas.Image_Internal": stretchOverride,
  "Efl.Ui.Image": stretchOverride,
};
