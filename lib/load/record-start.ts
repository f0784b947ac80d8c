// The build runs this in a process of its own, to make the record that quick-start.ts reads.
import type * as Binding from "#generated/efl";
import { recordStart } from "./quick-start";

recordStart((exports) => {
  // What nearly every program does, short of opening a window, which would write to its home.
  const { app, Efl } = exports as typeof Binding;
  void [Efl.Ui.Win, Efl.Ui.Box, Efl.Ui.Button, Efl.Ui.Textbox];
  new Efl.LoopTimer(app, { timerInterval: 1 }).on("timer,tick", () => {}).delete();
});
