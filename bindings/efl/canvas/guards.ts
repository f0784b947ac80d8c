import type { Efl } from "#generated/efl";
import { stateOf, type Overrides } from "../../../lib/runtime/extend";
import { ANOTHER_WINDOW, isDrawnThrough, isInAnotherWindow } from "../packing/native";
import { isA, isLive } from "../support/classes";
import { badArgument, guarded, type Problem } from "../support/guarded";

function clipperProblem(object: object, clipper: unknown): Problem | false {
  if (!isLive<Efl.Canvas.Object>(clipper, "Efl.Canvas.Object")) return false;
  const [self, other] = [stateOf(object)!, stateOf(clipper)!];
  if (isA(clipper, "Efl.Canvas.Group")) {
    return badArgument("a widget or group has no shape to clip with; use a rectangle or an image");
  }
  if (isInAnotherWindow(other, self)) return badArgument(ANOTHER_WINDOW);
  return isDrawnThrough(other, self) && badArgument("an object cannot clip what shows or clips it");
}

export const guards: Overrides = {
  "Efl.Canvas.Object": guarded({ clipper: clipperProblem }),
};
