import { addon } from "../runtime/addon";
import { describe, withCode } from "../runtime/errors";
import { LEVELS, logListeners, nameOfLevel, type LogLevel, type LogMessage } from "../runtime/log";

/** EFL's log. Messages go to stderr while nobody listens. */
export interface Log {
  /** The least severe level that is let through, in every domain. The default is `"error"`. */
  level: LogLevel;
  /** Listeners run on the main thread, soon after the call that logged has returned. */
  on(name: "message", listener: (message: LogMessage) => void): Log;
  off(name: "message", listener: (message: LogMessage) => void): Log;
}

function bad(what: string, expected: string, value: unknown, code: string): TypeError {
  const message = `Eina.log.${what} must be ${expected}, not ${describe(value)}`;
  return withCode(new TypeError(message), code);
}

function check(member: string, name: unknown, listener: unknown): void {
  if (name !== "message") throw bad(`${member}: name`, '"message"', name, "ERR_INVALID_ARG_VALUE");
  if (typeof listener === "function") return;
  throw bad(`${member}: listener`, "a function", listener, "ERR_INVALID_ARG_TYPE");
}

export const log: Log = {
  get level() {
    return nameOfLevel(addon.logLevel());
  },
  set level(level) {
    if (!LEVELS.includes(level)) {
      throw bad("level", `one of "${LEVELS.join('", "')}"`, level, "ERR_INVALID_ARG_VALUE");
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
