/** Starts EFL, or takes it over from an earlier load of this module. */
import { basename } from "node:path";
import { addon, type Hooks } from "./wire/addon";
import { callCallback, released } from "./calls/callbacks";
import { retire } from "./calls/calls";
import { EflError } from "./errors/errors";
import { abandonFutures, anyFutureIsPending, cancelled, settled } from "./calls/futures";
import { ended, hold, releaseAll, wrap } from "./objects/handles";
import { newId, startIdsAt } from "./wire/ids";
import { anyObjectIsActive } from "./objects/keep-alive";
import { deliverEvent } from "./calls/listeners";
import { deliverMessages, discardMessages } from "./errors/log";
import { turn } from "./calls/turn";
import { callOverride } from "./classes/subclass";
import { grow, initialBuffer, shrink } from "./wire/wire";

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
  turn: turn.begin,
  tick() {
    turn.end();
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
  // After a successful start the log stays queued, until a library has declared its noise.
  if (firstId < 0) {
    throw new EflError(
      `EFL could not start (${discardMessages() ?? "no reason"})`,
      "ERR_EFL_INIT",
      0,
    );
  }
  startIdsAt(firstId);
}
