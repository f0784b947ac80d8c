// The build runs this program so that the first start of a real one finds the code cache.
const { app, Efl } = require("../dist/lib/index.js");

// What nearly every program does, short of opening a window, which would write to its home.
void [Efl.Ui.Win, Efl.Ui.Box, Efl.Ui.Button, Efl.Ui.Textbox];
new Efl.LoopTimer(app, { timerInterval: 1 }).on("timer,tick", () => {}).delete();
