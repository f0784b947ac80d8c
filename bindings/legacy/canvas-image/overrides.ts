import type { Efl, Eina } from "#generated/efl";
import type { Evas } from "#generated/legacy";
import {
  receiver,
  retain,
  whenDeleted,
  wrongType,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { drawingSource, sendingEvents } from "../../efl/canvas/sources";
import { checkSize } from "../../efl/images/overrides";
import { canLoadRegion } from "../../efl/images/region-support";
import { readingHeader } from "../../efl/images/skipped-header";
import { isA } from "../../efl/support/classes";
import { badRange, badState, guarded, type Problem } from "../../efl/support/guarded";

/** What pixels.h declares. */
type Image = Evas.Image & {
  $size_get(): Eina.Size2D;
  $size_set(w: number, h: number): void;
};

const STOP_DRAWING = Symbol("stop drawing");

function imageOverride(Generated: Base<Image>): Layer {
  return class extends Generated {
    /** How many pixels the picture has. A new size makes them all 0, and forgets the file. */
    override get imageSize(): Eina.Size2D {
      return this.$size_get();
    }

    override set imageSize(given: Eina.Size2D) {
      const self = receiver(this, "imageSize");
      const size = checkSize(given, self, "imageSize: value");
      this.$size_set(size.w, size.h);
    }

    /**
     * `func` is called before the next frame whenever `pixelsDirty` has been set, so that it sets
     * `pixels` once for any number of changes. Null removes it.
     */
    override setPixelsGetCallback(func: ((image: Evas.Image) => void) | null): void {
      const self = receiver(this, "setPixelsGetCallback");
      if (func !== null && typeof func !== "function") {
        throw wrongType("a function or null", func, self, "setPixelsGetCallback: func");
      }
      (self.retained?.get(STOP_DRAWING) as (() => void) | undefined)?.();
      if (func === null) return;
      // C calls it in the middle of drawing, when the canvas must not change.
      const image = self.wrapper as Evas.Image;
      const draw = (): void => {
        if (!image.pixelsDirty) return;
        image.pixelsDirty = false;
        func(image);
      };
      const canvas = this.evas.on("render,pre", draw);
      const stop = (): void => {
        cancel();
        canvas.off("render,pre", draw);
      };
      const cancel = whenDeleted(self, stop);
      retain(self, STOP_DRAWING, stop);
    }
  };
}

/** A video's image points into the decoder's memory. */
const isOfVideo = (image: Efl.Canvas.Object): Problem | false =>
  isA(Reflect.get(image, "renderParent"), "Efl.Canvas.Video") &&
  badState("only its video changes the pixels of this image");

function wrongLength({ imageSize: { w, h } }: Evas.Image, pixels: unknown): Problem | false {
  if (!ArrayBuffer.isView(pixels) || pixels.byteLength === w * h * 4) return false;
  const { byteLength } = pixels;
  return badRange(`an imageSize of ${w} by ${h} takes ${w * h * 4} bytes, not ${byteLength}`);
}

function regionSupport(Generated: Base<Evas.Image>): Layer {
  return class extends Generated {
    override get regionSupport(): boolean {
      return canLoadRegion(this, "regionSupport");
    }
  };
}

export const overrides: Overrides = {
  "Evas.Image": imageOverride,
};

export const guards: Overrides = {
  "Evas.Image": [
    regionSupport,
    readingHeader("loadHeadSkip"),
    drawingSource("setSource"),
    sendingEvents(),
    guarded({
      imageSize: isOfVideo,
      pixels: (image: Evas.Image, pixels: unknown) =>
        isOfVideo(image) || wrongLength(image, pixels),
    }),
  ],
};
