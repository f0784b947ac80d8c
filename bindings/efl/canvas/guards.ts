import type { Efl } from "#generated/efl";
import {
  addon,
  receiver,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { ANOTHER_WINDOW, isDrawnThrough, isInAnotherWindow } from "../packing/native";
import { isA, isLive } from "../support/classes";
import { badArgument, guarded, type Problem } from "../support/guarded";

/** What pivots.cc exports, and documents. */
const native = addon as typeof addon & {
  hasDrawnMap(object: number): boolean;
};

/** Evas keeps the map of the last frame, and would write more points into it than it has. */
function growingMap(Generated: Base<Efl.Gfx.Mapping>): Layer {
  return class extends Generated {
    override get mappingPointCount(): number {
      return super.mappingPointCount;
    }

    override set mappingPointCount(count: number) {
      const { handle } = receiver(this, "mappingPointCount");
      const before = super.mappingPointCount;
      super.mappingPointCount = count;
      if (super.mappingPointCount <= before || !handle || !native.hasDrawnMap(handle)) return;
      this.mappingReset();
      super.mappingPointCount = count;
    }
  };
}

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
  "Efl.Gfx.Mapping": growingMap,
};
