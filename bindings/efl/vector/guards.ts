import type { Efl, Eina } from "#generated/efl";
import {
  receiver,
  retain,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { badArgument, badRange, guarded } from "../support/guarded";
import { wrapMember } from "../support/members";
import { svgPathProblem } from "./svg-path";

/** It draws from a file until the next is loaded, but EFL closes that as soon as another is named. */
function keepingFile(Generated: Base<Efl.Canvas.Vg.Object>): Layer {
  class Keeping extends Generated {}
  for (const name of ["setMmap", "setFile", "key", "unload"]) {
    wrapMember<Efl.Canvas.Vg.Object>(
      Keeping.prototype,
      name,
      (member) =>
        function (...args: unknown[]) {
          const self = receiver(this, name);
          if (this.loaded) retain(self, keepingFile, this.mmap);
          return member.apply(this, args);
        },
    );
  }
  return Keeping;
}

const savingWithKey = guarded({
  save: (_, file: unknown, key: unknown) =>
    !key && /\.(eet|edj)$/i.test(String(file)) && badArgument("an Eet file needs a key"),
});

export const guards: Overrides = {
  "Efl.Canvas.Vg.Object": [keepingFile, savingWithKey],
  // EFL fills its table of colours up to the first stop, wherever that lies.
  "Efl.Gfx.Gradient": guarded({
    stop: (_, stops: unknown) =>
      Array.isArray(stops) &&
      Number((stops[0] as { offset?: unknown } | undefined)?.offset) > 1 &&
      badRange("the first stop's offset must be at most 1"),
  }),
  "Efl.Gfx.Path": guarded({
    appendSvgPath: (_, data: unknown) => typeof data === "string" && svgPathProblem(data),
  }),
  "Efl.Canvas.Vg.Image": guarded<Efl.Canvas.Vg.Image>({
    setData(_, data?: { pixels?: ArrayBufferView; size?: Eina.Size2D }) {
      const { w = 0, h = 0 } = data?.size ?? {};
      const length = data?.pixels?.byteLength ?? Infinity;
      // EFL ignores an empty size, and would go on drawing from the pixels before.
      if (data?.size && (w < 1 || h < 1)) return badRange("size must be at least 1 × 1");
      return (
        length < w * h * 4 && badRange(`${w} × ${h} pixels need ${w * h * 4} bytes, not ${length}`)
      );
    },
  }),
};
