import type { Efl } from "#generated/efl";
import { classOfConstructor, type Overrides } from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { badArgument, guarded } from "../support/guarded";

export const guards: Overrides = {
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
  "Efl.Input.Interface": guarded({
    // EFL's listeners compare the names without looking for NULL.
    emit: (_, _name: string, key: unknown) =>
      isLive<Efl.Input.Key>(key, "Efl.Input.Key") &&
      !(key.keySym && key.keyName) &&
      badArgument("a key event needs keySym and keyName"),
  }),
};
