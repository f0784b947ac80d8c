/** Importing this cuts the process off from the user's desktop and settings. It does not start EFL. */
import { tmpdir } from "node:os";
import { join } from "node:path";
import { native } from "./native";
import { removeWithWorker } from "./runners";

const home = native.isolate(join(tmpdir(), "node-efl-home-XXXXXX"));
if (home === null) {
  throw new Error(
    `node-efl/testing cannot give EFL a home folder in ${tmpdir()}. ` +
      "Make that folder writable, and import node-efl/testing before node-efl.",
  );
}
removeWithWorker(home);

const variables: Record<string, string | null> = {
  HOME: home,
  XDG_CACHE_HOME: join(home, ".cache"),
  XDG_CONFIG_HOME: join(home, ".config"),
  XDG_DATA_HOME: join(home, ".local", "share"),
  XDG_STATE_HOME: join(home, ".local", "state"),
  XDG_RUNTIME_DIR: home,
  // Elementary then looks in the one folder that can be changed after Eina has started.
  ELM_CONFIG_DIR_XDG: "1",
  ELM_DISPLAY: "buffer",
  // The theme then switches between states at once, where it would slide or fade.
  ELM_TRANSITION_DURATION_FACTOR: process.env.ELM_TRANSITION_DURATION_FACTOR ?? "0",
  ECORE_NO_SYSTEM_MODULES: "1",
  DBUS_SESSION_BUS_ADDRESS: null,
  DISPLAY: null,
  ECORE_IMF_MODULE: null,
  ELM_ENGINE: null,
  ELM_PROFILE: null,
  WAYLAND_DISPLAY: null,
};

for (const [name, value] of Object.entries(variables)) {
  native.setVariable(name, value);
  if (value === null) delete process.env[name];
  else process.env[name] = value;
}
