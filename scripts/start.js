// `npm start`: sets the checkout up and opens the example, or with no display saves a picture of it.
const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const { root, setUp } = require("./setup");

setUp([]);

const { DISPLAY, WAYLAND_DISPLAY, ELM_DISPLAY } = process.env;
const headless = ELM_DISPLAY ? ELM_DISPLAY === "buffer" : !DISPLAY && !WAYLAND_DISPLAY;
const args = headless
  ? [join(__dirname, "photograph.js")]
  : [join(root, "dist", "examples", "todo.js"), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
