/** The listeners of one object. They live on its wrapper, so one that captures it does not pin it. */
import { addon } from "../wire/addon";
import { finishQuietly, missingSymbol } from "./calls";
import type { EventType } from "../classes/classes";
import type { Codec } from "../codecs/codec";
import { reportUncaught } from "../errors/errors";
import { loans, returnLoans, stateAt } from "../objects/handles";
import type { State } from "../objects/state";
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
    group.subscriptions = group.subscriptions.filter((other) => other !== subscription);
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

  names(): (string | symbol)[] {
    return [...new Set(this.groups.map(({ name }) => name))].filter((name) => this.of(name).length);
  }

  /** Delivers an event that only JavaScript knows. */
  deliverByName(name: string | symbol, payload: unknown): void {
    for (const group of this.groups) if (group.name === name && this.run(group, payload)) return;
  }

  /** Takes the payload from the wire. True if a listener stopped the event. */
  deliverOnChannel(channel: number): boolean {
    const { groups } = this;
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i];
      if (group.channel !== channel) continue;
      return isAudible(this.state, group.name) && this.run(group, group.payload?.take());
    }
    return false;
  }

  private run({ subscriptions }: Group, payload: unknown): boolean {
    const target = this.state.wrapper;
    const event = new EflEvent(target);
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
        reportUncaught(error);
      }
      if (event.stopped) return true;
    }
    return false;
  }

  private open(name: string | symbol, priority: number): Group {
    const event = typeof name === "string" ? this.state.type.events.get(name) : undefined;
    const channel = event ? channelOf(this.state, event, priority) : -1;
    const group = { name, priority, channel, payload: event?.payload, subscriptions: [] };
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
  return !state.ending || name === "del" || name === "destruct";
}

/** The hook for an event from C. Its answer is whether to stop the event. */
export function deliverEvent(): void {
  const lent = loans.take();
  rewind();
  const stopped = stateAt(takeInteger())?.listeners?.deliverOnChannel(takeInteger());
  if (lent) returnLoans(lent);
  restartWith(stopped ? 1 : 0, 0);
}
