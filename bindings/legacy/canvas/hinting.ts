import type { Evas } from "#generated/legacy";
import { addon, finishQuietly, isCalledBack, stateOf } from "../../../lib/runtime/extend";
import type { Overrides } from "../../../lib/runtime/extend";
import { badState, guarded } from "../../efl/support/guarded";

/** What hinting.cc exports, and documents. */
const native = addon as typeof addon & { freeEndedObjects(canvas: number): boolean };

export const guards: Overrides = {
  "Evas.Canvas": guarded<Evas.Canvas>({
    fontHinting(canvas, hinting: unknown) {
      if (hinting === canvas.fontHinting) return false;
      if (isCalledBack()) return badState("it cannot change in a listener; await something first");
      const isSettled = native.freeEndedObjects(stateOf(canvas)!.handle);
      finishQuietly();
      return !isSettled && badState("it cannot change while each frame deletes a text");
    },
  }),
};
