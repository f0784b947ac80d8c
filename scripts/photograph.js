// Runs the example in memory, and saves a picture of its window.
const { cleanup, screen, screenshot } = require("node-efl/testing");
const { Efl } = require("node-efl");
const { join } = require("node:path");

async function photograph(file) {
  require("../dist/examples/todo.js");
  const win = await screen.findByClass(Efl.Ui.Win);
  await screenshot(win, file);
  cleanup();
  console.log(`There is no display, so the example was drawn in memory: ${file}`);
}

photograph(join(__dirname, "..", "build", "todo.png"));
