import { wrongArgument } from "../../../lib/arguments";
import {
  addon,
  invalidArgument,
  LEVELS,
  logListeners,
  mustBe,
  nameOfLevel,
  type LogLevel,
  type LogMessage,
} from "../../../lib/runtime/extend";

/** EFL's log. Messages go to stderr while nobody listens. */
export interface Log {
  /** The least severe level that is let through, in every domain. The default is `"error"`. */
  level: LogLevel;
  /** Listeners run on the main thread, soon after the call that logged has returned. */
  on(name: "message", listener: (message: LogMessage) => void): Log;
  off(name: "message", listener: (message: LogMessage) => void): Log;
}

function check(member: string, name: unknown, listener: unknown): void {
  const caller = `Eina.log.${member}`;
  if (name !== "message") throw invalidArgument(mustBe(`${caller}: name`, '"message"', name));
  if (typeof listener !== "function")
    throw wrongArgument(caller, "listener", "a function", listener);
}

export const log: Log = {
  get level() {
    return nameOfLevel(addon.logLevel());
  },
  set level(level) {
    if (!LEVELS.includes(level)) {
      const known = `"${LEVELS.join('", "')}"`;
      throw invalidArgument(mustBe("Eina.log.level", `one of ${known}`, level));
    }
    addon.logLevel(LEVELS.indexOf(level));
  },
  on(name, listener) {
    check("on", name, listener);
    logListeners.add(listener);
    return log;
  },
  off(name, listener) {
    check("off", name, listener);
    logListeners.delete(listener);
    return log;
  },
};
