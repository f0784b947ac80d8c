/** The listeners of one object. They live on its wrapper, so one that captures it does not pin it. */
import { addon } from "../wire/addon";
import { finishQuietly, missingSymbol } from "./calls";
import type { EventType } from "../classes/classes";
import type { Codec } from "../codecs/codec";
import { EflError, reportUncaught } from "../errors/errors";
import { loans, returnLoans, stateAt } from "../objects/handles";
import type { State } from "../objects/state";
import { canWait, deliverLast, wait } from "./waiting-events";
import { restartWith, rewind, takeInteger } from "../wire/wire";
import { inOwnContext, turn } from "./turn";
import type { Wrapper } from "../objects/wrapper";

export type AnyListener = (payload: never, event: never) => unknown;

export interface Subscription {
  listener: AnyListener;
  once: boolean;
  /** Added by an override, and so hidden from the program. */
  internal: boolean;
  removed: boolean;
  /** Undoes what ties it to a signal. */
  detach: (() => void) | null;
}

/** The subscriptions to one event at one priority. The array is replaced, never changed. */
interface Group {
  name: string | symbol;
  priority: number;
  /** -1 for an event that only JavaScript knows. */
  channel: number;
  payload: Codec | undefined;
  canWait: boolean;
  subscriptions: readonly Subscription[];
}

/** The second argument of a listener. */
export class EflEvent<Target = Wrapper> {
  /** @internal */
  stopped = false;

  /** @internal */
  constructor(
    /** The object that sent the event. */
    readonly target: Target,
  ) {}

  /** Keeps the event from later listeners and from EFL's own. It has no effect after an `await`. */
  stop(): void {
    this.stopped = true;
  }
}

/** What native code is told of a delivery. */
const [DELIVERED, STOPPED, WAITING] = [0, 1, 2];

const channelIds = new Map<string, number>();

function channelOf(self: State, event: EventType, priority: number): number {
  const key = `${event.id} ${priority}`;
  const channel = channelIds.get(key) ?? addon.openChannel(event.id, priority);
  if (channel < 0) throw missingSymbol(self, event.name);
  channelIds.set(key, channel);
  return channel;
}

export class Listeners {
  /** In order of priority. Few enough that a search beats a map. */
  private groups: readonly Group[] = [];
  /** The delivery that began to wait last. One event comes once for each priority. */
  private lastWaiting: { group: Group; event: EflEvent } | null = null;
  maximum: number | undefined;

  constructor(private readonly state: State) {}

  add(name: string | symbol, priority: number, subscription: Subscription, first: boolean): void {
    const known = this.groups.find((other) => other.name === name && other.priority === priority);
    const group = known ?? this.open(name, priority);
    const { subscriptions } = group;
    group.subscriptions = first
      ? [subscription, ...subscriptions]
      : [...subscriptions, subscription];
    if (!known) this.listen(group, true);
  }

  remove(subscription: Subscription): void {
    const group = this.groups.find(({ subscriptions }) => subscriptions.includes(subscription));
    if (!group) return;
    subscription.removed = true;
    subscription.detach?.();
    group.subscriptions = group.subscriptions.toSpliced(
      group.subscriptions.indexOf(subscription),
      1,
    );
    if (group.subscriptions.length > 0) return;
    this.groups = this.groups.filter((other) => other !== group);
    this.listen(group, false);
  }

  clear(): void {
    for (const group of this.groups) {
      for (const subscription of group.subscriptions) this.remove(subscription);
    }
  }

  /** The program's own subscriptions, in the order in which they run. */
  of(name?: string | symbol): Subscription[] {
    return this.groups
      .filter((group) => name === undefined || group.name === name)
      .flatMap((group) => group.subscriptions.filter(({ internal }) => !internal));
  }

  /** The last of the program's own subscriptions of a listener. */
  last(name: unknown, listener: unknown): Subscription | undefined {
    const isIt = (added: Subscription) => added.listener === listener && !added.internal;
    const named = this.groups.filter((group) => group.name === name);
    return named.map(({ subscriptions }) => subscriptions.findLast(isIt)).findLast(Boolean);
  }

  names(): (string | symbol)[] {
    return [...new Set(this.groups.map(({ name }) => name))].filter((name) => this.of(name).length);
  }

  /** Delivers an event that only JavaScript knows. */
  deliverByName(name: string | symbol, payload: unknown): void {
    for (const group of this.groups) {
      if (group.name === name && this.run(group.subscriptions, payload)) return;
    }
  }

  /** Takes the payload from the wire, and gives the outcome. */
  deliverOnChannel(channel: number, isHeld: boolean, isLent: boolean): number {
    const { groups } = this;
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i];
      if (group.channel !== channel || !isAudible(this.state, group.name)) continue;
      const payload = group.payload?.take();
      if (isHeld && group.canWait) return this.postpone(group, payload, isLent);
      return this.run(group.subscriptions, payload) ? STOPPED : DELIVERED;
    }
    return DELIVERED;
  }

  /** Runs the overrides' listeners now, and lets the program's wait. */
  private postpone(group: Group, given: unknown, isLent: boolean): number {
    const internal = group.subscriptions.filter((subscription) => subscription.internal);
    const others = group.subscriptions.filter((subscription) => !subscription.internal);
    if (this.run(internal, given)) return STOPPED;
    if (others.length === 0) return DELIVERED;
    // C takes a lent object back when the event is over.
    const copy = isLent ? (given as { duplicate?: () => Wrapper }).duplicate?.() : undefined;
    const last = this.lastWaiting;
    const isSame = last?.group.name === group.name && last.group.priority < group.priority;
    const event = isSame ? last.event : new EflEvent(this.state.wrapper);
    this.lastWaiting = { group, event };
    wait(() => {
      this.lastWaiting = null;
      // An object's end removes its listeners, but those for the end itself are still due.
      const due = isEnd(group.name)
        ? others.map((subscription) => ({ ...subscription, once: false }))
        : others.filter(({ removed }) => !removed && !this.state.deleted);
      if (!event.stopped) this.run(due, copy ?? given, event);
      copy?.delete();
    });
    return WAITING;
  }

  private run(
    subscriptions: readonly Subscription[],
    payload: unknown,
    event = new EflEvent(this.state.wrapper),
  ): boolean {
    const { target } = event;
    // An indexed loop, because V8 allocates the iterator of a `for of` that contains a `try`.
    for (let i = 0; i < subscriptions.length; i++) {
      const subscription = subscriptions[i];
      if (subscription.once) {
        // A listener may have sent the event again, which has run this one already.
        if (subscription.removed) continue;
        this.remove(subscription);
      }
      try {
        if (turn.isRunning) inOwnContext(subscription.listener, target, payload, event);
        else subscription.listener.call(target, payload as never, event as never);
      } catch (error) {
        // A program may delete what an override's listener works on, which ends that work.
        if (!(subscription.internal && isAboutDeleted(error))) reportUncaught(error);
      }
      if (event.stopped) return true;
    }
    return false;
  }

  private open(name: string | symbol, priority: number): Group {
    const event = typeof name === "string" ? this.state.type.events.get(name) : undefined;
    const channel = event ? channelOf(this.state, event, priority) : -1;
    const waits = event !== undefined && canWait(this.state.type, event);
    const group = {
      name,
      priority,
      channel,
      payload: event?.payload,
      canWait: waits,
      subscriptions: [],
    };
    this.groups = [...this.groups, group].sort((a, b) => a.priority - b.priority);
    return group;
  }

  private listen({ channel, name }: Group, listening: boolean): void {
    if (channel < 0 || this.state.slot === 0) return;
    addon.listen(this.state.slot, channel, listening);
    finishQuietly();
    for (const { listenersChanged } of this.state.type.hooks) {
      listenersChanged?.(this.state.wrapper as never, name as string);
    }
  }
}

/** While a deletion is deferred, C still sends events, which the program must no longer get. */
function isAudible(state: State, name: string | symbol): boolean {
  return !state.ending || isEnd(name);
}

function isAboutDeleted(error: unknown): boolean {
  return error instanceof EflError && error.code === "ERR_EFL_DELETED";
}

function isEnd(name: string | symbol): boolean {
  return name === "del" || name === "destruct";
}

/** The hook for an event from C. Without a handle, it is told that listeners have waited enough. */
export function deliverEvent(): void {
  const lent = loans.take();
  rewind();
  const handle = takeInteger();
  const detail = takeInteger();
  if (handle === 0) return deliverLast(detail);
  // The lowest bit tells whether a call from JavaScript is what caused the event.
  const { listeners } = stateAt(handle) ?? {};
  const outcome = listeners?.deliverOnChannel(detail >> 1, (detail & 1) === 1, Boolean(lent));
  if (lent) returnLoans(lent);
  restartWith(outcome ?? DELIVERED, 0);
}
