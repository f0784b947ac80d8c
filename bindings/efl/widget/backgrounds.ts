import { addon, finishQuietly, receiver } from "../../../lib/runtime/extend";
import type { Overrides, State } from "../../../lib/runtime/extend";
import { isOf } from "../support/classes";
import { after } from "../support/members";

/** What backgrounds.cc exports, and documents. */
const native = addon as typeof addon & {
  untintBackground(owner: number, isPart: boolean): void;
  paintWindow(window: number): void;
};

const afterColor = (correct: (self: State) => void) =>
  after(["color", "colorCode"], (object) => {
    correct(receiver(object, "color"));
    finishQuietly();
  });

export const overrides: Overrides = {
  // The colour of a legacy background is a tint, as it is in C.
  "Efl.Ui.Bg": afterColor((self) => {
    if (!isOf(self, "Efl.Ui.Legacy")) native.untintBackground(self.handle, false);
  }),
  "Efl.Ui.Widget_Part_Bg": afterColor(({ whole }) => native.untintBackground(whole.handle, true)),
  "Efl.Ui.Win_Part": afterColor(({ whole }) => native.paintWindow(whole.handle)),
};
