/** Starts EFL, or takes it over from an earlier load of this module. */
import { basename } from "node:path";
import { addon, type Hooks } from "./addon";
import { callCallback, released } from "./callbacks";
import { retire } from "./calls";
import { EflError } from "./errors";
import { abandonFutures, anyFutureIsPending, cancelled, settled } from "./futures";
import { ended, hold, releaseAll, wrap } from "./handles";
import { newId, startIdsAt } from "./ids";
import { anyObjectIsActive } from "./keep-alive";
import { deliverEvent } from "./listeners";
import { deliverMessages, discardMessages } from "./log";
import { callOverride } from "./subclass";
import { grow, initialBuffer, shrink } from "./wire";

const hooks: Hooks = {
  event: deliverEvent,
  callback: callCallback,
  override: callOverride,
  settled,
  wrap,
  hold,
  ended,
  grow,
  released,
  cancelled,
  tick() {
    deliverMessages();
    shrink();
    return anyFutureIsPending() || anyObjectIsActive() ? 1 : 0;
  },
  retire() {
    abandonFutures();
    releaseAll();
    discardMessages();
    retire();
    return newId();
  },
};

export function start(): void {
  const firstId = addon.start(hooks, initialBuffer(), basename(process.argv[1] ?? "node"));
  // What a good start has logged stays queued until a library has said what is noise.
  if (firstId < 0) {
    throw new EflError(
      `EFL could not start (${discardMessages() ?? "no reason"})`,
      "ERR_EFL_INIT",
      0,
    );
  }
  startIdsAt(firstId);
}
