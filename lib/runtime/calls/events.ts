/** Checks and carries out what a program asks of an object's events. */
import { addon } from "../wire/addon";
import { finish, receiver } from "./calls";
import { integer } from "../codecs/numbers";
import {
  describe,
  invalidArgument,
  invalidThis,
  locate,
  refusedError,
  wrongType,
} from "../errors/errors";
import { checkSignal } from "./futures";
import { Listeners, type AnyListener, type Subscription } from "./listeners";
import type { State } from "../objects/state";
import { suggestion } from "../errors/suggest";
import { restartWith } from "../wire/wire";
import type { Wrapper } from "../objects/wrapper";

export interface ListenerOptions {
  /** Removes the listener when it aborts. */
  signal?: AbortSignal | undefined;
  /** Lower numbers run first. The default is 0. */
  priority?: number | undefined;
}

// The highest number is kept for LAST_PRIORITY.
const priorities = integer(-32768, 32766);

/** The priority of an override's listener that must run after all of a program's. */
export const LAST_PRIORITY = 32767;

function checkName(self: State, name: unknown, member: string): string | symbol {
  if (self.part)
    throw invalidThis(`${locate(self, member)}: a part sends no events; its owner does`);
  // Node's own helpers listen for "error" and for symbols of theirs on any emitter.
  if (typeof name === "symbol" || name === "error") return name;
  if (typeof name !== "string") throw wrongType("a string", name, self, `${member}: name`);
  const own = self.type.subclass?.events ?? [];
  if (self.type.events.has(name) || [...own].includes(name)) return name;
  const hint = suggestion(name, [...self.type.events.keys(), ...own]);
  const message = `${locate(self, member)}: there is no event ${describe(name)}${hint}`;
  throw invalidArgument(message);
}

function subscription(listener: AnyListener, once: boolean, internal: boolean): Subscription {
  return { listener, once, internal, removed: false, detach: null };
}

export function subscribe(
  object: Wrapper,
  member: "on" | "once" | "prependListener" | "prependOnceListener",
  name: unknown,
  listener: unknown,
  options: ListenerOptions | undefined,
): void {
  const self = receiver(object, member);
  const signal = checkSignal(options, self, member);
  const priority = priorities.check(options?.priority ?? 0, self, `${member}: options.priority`);
  // Reading the options can run a program's getters, and those can delete the object.
  receiver(object, member);
  const checkedName = checkName(self, name, member);
  if (typeof listener !== "function")
    throw wrongType("a function", listener, self, `${member}: listener`);
  if (signal?.aborted) return;
  const listeners = (self.listeners ??= new Listeners(self));
  const once = member === "once" || member === "prependOnceListener";
  const added = subscription(listener as AnyListener, once, false);
  listeners.add(checkedName, priority, added, member.startsWith("prepend"));
  if (!signal) return;
  const remove = (): void => listeners.remove(added);
  signal.addEventListener("abort", remove, { once: true });
  added.detach = () => signal.removeEventListener("abort", remove);
}

/**
 * Listens on behalf of an override, in a way that a program neither sees nor can remove. The listener
 * ends quietly when it meets a deleted object, so it reports the errors of a program's function itself.
 */
export function subscribeInternally(
  object: Wrapper,
  name: string,
  listener: AnyListener,
  priority = 0,
): () => void {
  const self = receiver(object, "on");
  const listeners = (self.listeners ??= new Listeners(self));
  const added = subscription(listener, false, true);
  listeners.add(checkName(self, name, "on"), priority, added, false);
  return () => listeners.remove(added);
}

export function emit(object: Wrapper, name: unknown, payload: unknown): boolean {
  const self = receiver(object, "emit");
  const checkedName = checkName(self, name, "emit");
  const heard = (self.listeners?.of(checkedName).length ?? 0) > 0;
  const event = typeof checkedName === "string" ? self.type.events.get(checkedName) : undefined;
  if (!event) {
    if (checkedName === "error" && !heard) throw payload;
    self.listeners?.deliverByName(checkedName, payload);
    return heard;
  }
  if (event.notEmittable) {
    throw refusedError(
      `${locate(self, "emit")}: only EFL may send "${event.name}". ${event.notEmittable}`,
    );
  }
  const checked = event.payload?.check(payload, self, "emit: payload");
  restartWith(receiver(object, "emit").handle, event.id);
  event.payload?.put(checked);
  addon.emit();
  finish(self, "emit");
  return heard;
}
