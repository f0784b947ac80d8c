/** Node owns the process's signals, so the events that stand for them are sent from here. */
import type { Efl } from "#generated/efl";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { mainLoop } from "../support/classes";

type Relay = [signal: NodeJS.Signals, listener: () => void];

function announcing(event: "signal,hup" | "signal,usr1" | "signal,usr2", signal: Relay[0]) {
  const relay: Relay = [signal, () => void mainLoop().emit(event)];
  return [event, [relay]] as const;
}

/** Sends "quit", and then lets the signal do what it would have done. */
function quitting(signal: Relay[0]): Relay {
  const listener = (): void => {
    // This listener runs first and leaves, since some packages act only if theirs is the only one.
    process.off(signal, listener);
    const isHandled = process.listenerCount(signal) > 0;
    mainLoop().emit("quit");
    setImmediate(() =>
      isHandled ? follow(mainLoop(), "quit") : process.kill(process.pid, signal),
    );
  };
  return [signal, listener];
}

const RELAYS = new Map<string, readonly Relay[]>([
  announcing("signal,hup", "SIGHUP"),
  announcing("signal,usr1", "SIGUSR1"),
  announcing("signal,usr2", "SIGUSR2"),
  ["quit", [quitting("SIGINT"), quitting("SIGTERM"), quitting("SIGQUIT")]],
]);

/** A signal keeps its usual effect while its event has no listener. */
function follow(app: Efl.App, event: string): void {
  for (const [signal, listener] of RELAYS.get(event) ?? []) {
    if (app.listenerCount(event as never) === 0) process.off(signal, listener);
    else if (!process.listeners(signal).includes(listener)) {
      process.prependListener(signal, listener);
    }
  }
}

function signalsOverride(Generated: Base<Efl.App>): Layer {
  return class extends Generated {
    static listenersChanged = follow;
  };
}

export const overrides: Overrides = {
  "Efl.App": signalsOverride,
};
