/** Runs before the program in each of its threads, and in the processes that it forks. */
import { register } from "node:module";
import { isMainThread, MessageChannel } from "node:worker_threads";
import { startHost } from "./host";
import { type Settings, SETTINGS_VARIABLE } from "./messages";
import { moduleAddress } from "./sources";

const hooks = moduleAddress(require.resolve("./hooks"));
const settings = process.env[SETTINGS_VARIABLE];
delete process.env[SETTINGS_VARIABLE];

if (settings && isMainThread) {
  const { port1, port2 } = new MessageChannel();
  startHost(JSON.parse(settings) as Settings, port1);
  register(hooks, { data: port2, transferList: [port2] });
} else {
  register(hooks);
}
