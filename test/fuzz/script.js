// The steps that every sequence starts and ends with.
const OPENING =
  "o[0] = new Efl.Ui.Win(app, { size: { w: 200, h: 240 } }); o[0].content = o[1] = new Efl.Ui.Box(o[0]);";
const ENDING = ["await frame();", "await end();"];

module.exports = { ENDING, OPENING };
