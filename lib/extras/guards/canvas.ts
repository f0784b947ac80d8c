import type { Efl, Eina } from "#generated/efl";
import type { Extras } from "../../runtime/extras";
import { badRange, guarded } from "./guarded";

export const canvasGuards: Extras = {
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
