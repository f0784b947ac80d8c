const { mkdirSync, mkdtempSync } = require("node:fs");
const { homedir, tmpdir } = require("node:os");
const { join } = require("node:path");

// Runs outside jest's sandbox, so these variables reach C's getenv, in the workers too.
module.exports = () => {
  const root = mkdtempSync(join(tmpdir(), "node-efl-test-"));
  const folder = (name) => {
    mkdirSync(join(root, name), { mode: 0o700 });
    return join(root, name);
  };
  for (const name of Object.keys(process.env)) {
    if (/^(DISPLAY|WAYLAND_DISPLAY|DBUS_SESSION_BUS_ADDRESS|XDG_\w+_HOME)$/.test(name)) {
      delete process.env[name];
    }
  }
  Object.assign(process.env, {
    NODE_EFL_TEST_ROOT: root,
    NODE_EFL_TEST_USER_HOME: homedir(),
    CCACHE_DIR: process.env.CCACHE_DIR ?? join(homedir(), ".cache", "ccache"),
    HOME: folder("home"),
    XDG_RUNTIME_DIR: folder("run"),
    ELM_DISPLAY: "buffer",
    ECORE_NO_SYSTEM_MODULES: "1",
  });
};
