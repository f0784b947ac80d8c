// The build runs this program so that the first start of a real one finds the code caches. They hold
// the functions that have run by the end of the loop's first turn, so it does what most programs do.
const { app, appearance, Efl } = require("../dist/lib/index.js");
const { Column, Label } = require("../dist/lib/widgets/index.js");

new Efl.LoopTimer(app, { timerInterval: 1 }).on("timer,tick", () => {}).delete();

appearance.mode = "light";
const win = new Efl.Ui.Win(app, { text: "Start", size: { w: 320, h: 200 } });
const box = new Efl.Ui.Box(win);
for (const Widget of [Efl.Ui.Button, Efl.Ui.Check, Efl.Ui.Textbox]) {
  box.pack(new Widget(box, { text: "Start" }));
}
const column = new Column(win, { padding: 8 });
column.pack(new Label(column, { text: "Start" }));
column.pack(box);
win.content = column;
win.once("render,post", () => setImmediate(() => win.delete()));

const { Elm } = require("../dist/lib/legacy/index.js");
new Elm.Box(win).packEnd(new Elm.Button(win, { text: "Start" }));
