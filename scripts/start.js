// `npm start`: sets the checkout up and opens the example, or with no display saves a picture of it.
const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const { root, setUp } = require("./setup");

setUp([]);

const example = [join(root, "dist", "examples", "todo.js"), ...process.argv.slice(2)];
const { DISPLAY, WAYLAND_DISPLAY, ELM_DISPLAY } = process.env;
const headless = ELM_DISPLAY ? ELM_DISPLAY === "buffer" : !DISPLAY && !WAYLAND_DISPLAY;
const { status } = headless
  ? spawnSync(process.execPath, ["--require", join(__dirname, "photograph.js"), ...example], {
      stdio: "inherit",
      env: { ...process.env, ELM_DISPLAY: "buffer", ECORE_NO_SYSTEM_MODULES: "1" },
    })
  : spawnSync(process.execPath, example, { stdio: "inherit" });
process.exitCode = status ?? 1;
