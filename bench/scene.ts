// usage: scene form|text|clear COUNT
// Does the work once in a shown window, and reports the time in ms to the frame that follows.
import { writeSync } from "node:fs";
import { app, Efl } from "node-efl";
import { addForm } from "./form";
import { clearing, settingText, type Scene } from "./scenes";

const SCENES: Record<string, Scene> = {
  form: (win) => () => addForm(win),
  text: settingText,
  clear: clearing,
};

const win = new Efl.Ui.Win(app, { size: { w: 800, h: 600 } });
const work = SCENES[process.argv[2]](win, Number(process.argv[3]));

function timeWork(): void {
  const started = performance.now();
  work();
  win.once("render,post", () => {
    writeSync(1, String(performance.now() - started));
    process.exit();
  });
}

win.once("render,post", () => setTimeout(timeWork, 100));
