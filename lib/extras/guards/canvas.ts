import type { Efl, Eina } from "#generated/efl";
import {
  aborted,
  checkSignal,
  classOfConstructor,
  receiver,
  type Base,
  type Extras,
  type FutureOptions,
  type Layer,
} from "../../runtime/extend";
import { isLive } from "../classes";
import { badArgument, badRange, guarded } from "./guarded";
import { svgPathProblem } from "./svg-path";

function textblock(Generated: Base<Efl.Canvas.Textblock>): Layer {
  return class extends Generated {
    // EFL's thread goes on using a textblock that has been deleted, so the layout is done here.
    override asyncLayout(options?: FutureOptions): Promise<Eina.Rect> {
      const self = receiver(this, "asyncLayout");
      const signal = checkSignal(options, self, "asyncLayout");
      return signal?.aborted
        ? aborted(signal)
        : Promise.resolve({ x: 0, y: 0, ...this.sizeFormatted });
    }
  };
}

export const canvasGuards: Extras = {
  "Efl.Canvas.Textblock": textblock,
  "Efl.Canvas.Gesture_Recognizer": guarded<Efl.Canvas.GestureRecognizer>({
    recognize(self, gesture: unknown, _watched: unknown, touch: unknown) {
      const wanted = classOfConstructor(self.type);
      if (wanted && isLive(gesture, "Efl.Canvas.Gesture") && !isLive(gesture, wanted.eoName)) {
        return badArgument(`gesture must be an ${wanted.name}`);
      }
      const isEmpty =
        isLive<Efl.Canvas.GestureTouch>(touch, "Efl.Canvas.Gesture_Touch") && !touch.currentData;
      return isEmpty && badArgument("event must have recorded a point");
    },
  }),
  "Efl.Gfx.Path": guarded({
    appendSvgPath: (_, data: unknown) => typeof data === "string" && svgPathProblem(data),
  }),
  "Efl.Input.Interface": guarded({
    // EFL's listeners compare the names without looking for NULL.
    emit: (_, _name: string, key: unknown) =>
      isLive<Efl.Input.Key>(key, "Efl.Input.Key") &&
      !(key.keySym && key.keyName) &&
      badArgument("a key event needs keySym and keyName"),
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
