// The build runs this program so that the first start of a real one finds the code caches. They hold
// the functions that have run by the end of the loop's first turn, so it does what most programs do.
const { app, Efl } = require("../dist/lib/index.js");

new Efl.LoopTimer(app, { timerInterval: 1 }).on("timer,tick", () => {}).delete();

const win = new Efl.Ui.Win(app, { text: "Start", size: { w: 320, h: 200 } });
const box = new Efl.Ui.Box(win);
for (const Widget of [Efl.Ui.Button, Efl.Ui.Check, Efl.Ui.Textbox]) {
  box.pack(new Widget(box, { text: "Start" }));
}
win.content = box;
win.once("render,post", () => setImmediate(() => win.delete()));

const { Elm } = require("../dist/lib/legacy/index.js");
new Elm.Box(win).packEnd(new Elm.Button(win, { text: "Start" }));
