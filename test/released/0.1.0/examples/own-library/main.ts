import { app, Efl } from "node-efl";
import { Example } from "./tally/index.js";

const win = new Efl.Ui.Win(app, { text: "Tally", size: { w: 240, h: 80 } });
const button = new Efl.Ui.Button(win);
win.content = button;

// The C code writes to the button, which is node-efl's.
const tally = new Example.Tally(win, { limit: 10, display: button });
tally.on("full", (excess) => {
  console.log(`${button.text}, with ${excess} left over`);
  app.quit(0);
});

const timer = new Efl.LoopTimer(app, { timerInterval: 0.2 });
timer.on("timer,tick", () => tally.add(3));
