import { EventEmitter } from "node:events";
import { receiver } from "../calls/calls";
import { classOfConstructor } from "../classes/classes";
import { construct } from "./construct";
import { invalidThis, locate, outOfRange } from "../errors/errors";
import { emit, subscribe, type ListenerOptions } from "../calls/events";
import type { WrapperClass } from "../classes/layers";
import { destroy } from "./handles";
import { addPresentation } from "./inspect";
import { Listeners, type EflEvent } from "../calls/listeners";
import { STATE, stateOf, type State } from "./state";

/** The key under which a class's type lists its events. It exists only in types. */
export declare const events: unique symbol;

/** The key under which a class's type lists its parts. */
export declare const parts: unique symbol;

export interface Emits<Events> {
  readonly [events]: Events;
}

/** A class's events with those of a subclass. After `instanceof`, `Own` is `any` and is ignored. */
export type WithEvents<Events, Own> = unknown extends Own
  ? Events & BaseEvents
  : Events & BaseEvents & Own;

export interface BaseEvents {
  error: Error;
}

export type Listener<Payload, Target> = (payload: Payload, event: EflEvent<Target>) => unknown;

/** @inline */
type PayloadArguments<Payload> = undefined extends Payload
  ? [payload?: Payload]
  : [payload: Payload];

/** What every EFL object is: an event emitter that can be deleted. */
export class Wrapper {
  declare readonly [events]: BaseEvents;
  /** @internal */
  declare readonly [STATE]: State;

  /** The names of a subclass's own events. */
  declare static events?: readonly string[];
  /** The Eo interfaces that a subclass adds. */
  declare static interfaces?: readonly { readonly prototype: Wrapper }[];

  constructor(parent: Wrapper | null, properties?: object) {
    return construct(this, new.target as WrapperClass, parent, properties);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    const type = classOfConstructor(this);
    if (type?.isInterface) return stateOf(value)?.type.ancestors.has(type) ?? false;
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }

  /** Whether the object has ended, through `delete()` or by EFL's doing. */
  get deleted(): boolean {
    return stateOf(this)?.deleted ?? true;
  }

  /** Ends the object and its children now. It does nothing to one that has ended already. */
  delete(): void {
    if (stateOf(this)?.deleted) return;
    const self = receiver(this, "delete");
    if (self.part) throw invalidThis(`${locate(self, "delete")}: a part ends only with its owner`);
    destroy(self.handle);
  }

  [Symbol.dispose](): void {
    this.delete();
  }

  /** Adds a listener. Those of equal priority run in the order in which they were added. */
  on<E, K extends keyof E>(
    this: Emits<E>,
    name: K,
    listener: Listener<E[K], this>,
    options?: ListenerOptions,
  ): this;
  on(name: unknown, listener: unknown, options?: ListenerOptions): this {
    subscribe(this, "on", name, listener, options);
    return this;
  }

  /** Adds a listener for the next such event only. */
  once<E, K extends keyof E>(
    this: Emits<E>,
    name: K,
    listener: Listener<E[K], this>,
    options?: ListenerOptions,
  ): this;
  once(name: unknown, listener: unknown, options?: ListenerOptions): this {
    subscribe(this, "once", name, listener, options);
    return this;
  }

  /** Adds a listener ahead of the others of its priority. */
  prependListener<E, K extends keyof E>(
    this: Emits<E>,
    name: K,
    listener: Listener<E[K], this>,
    options?: ListenerOptions,
  ): this;
  prependListener(name: unknown, listener: unknown, options?: ListenerOptions): this {
    subscribe(this, "prependListener", name, listener, options);
    return this;
  }

  prependOnceListener<E, K extends keyof E>(
    this: Emits<E>,
    name: K,
    listener: Listener<E[K], this>,
    options?: ListenerOptions,
  ): this;
  prependOnceListener(name: unknown, listener: unknown, options?: ListenerOptions): this {
    subscribe(this, "prependOnceListener", name, listener, options);
    return this;
  }

  /** Removes the listener; the one added last, if it was added more than once. */
  off<E, K extends keyof E>(this: Emits<E>, name: K, listener: Listener<E[K], this>): this;
  off(name: unknown, listener: unknown): this {
    const listeners = stateOf(this)?.listeners;
    const found = listeners?.last(name, listener);
    if (found) listeners!.remove(found);
    return this;
  }

  /** Another name for {@link on}. */
  addListener<E, K extends keyof E>(
    this: Emits<E>,
    name: K,
    listener: Listener<E[K], this>,
    options?: ListenerOptions,
  ): this;
  addListener(name: unknown, listener: unknown, options?: ListenerOptions): this {
    return this.on(name as never, listener as never, options);
  }

  /** Another name for {@link off}. */
  removeListener<E, K extends keyof E>(
    this: Emits<E>,
    name: K,
    listener: Listener<E[K], this>,
  ): this;
  removeListener(name: unknown, listener: unknown): this {
    return this.off(name as never, listener as never);
  }

  removeAllListeners<E>(this: Emits<E>, name?: keyof E | symbol): this;
  removeAllListeners(name?: unknown): this {
    const listeners = stateOf(this)?.listeners;
    for (const added of listeners?.of(name as string | undefined) ?? []) listeners!.remove(added);
    return this;
  }

  /** Sends an event through EFL, to C's listeners too. True if the program listens to it. */
  emit<E, K extends keyof E>(this: Emits<E>, name: K, ...payload: PayloadArguments<E[K]>): boolean;
  emit(name: unknown, payload?: unknown): boolean {
    return emit(this, name, payload);
  }

  listeners<E, K extends keyof E>(this: Emits<E>, name: K): Listener<E[K], Wrapper>[];
  listeners(name: unknown): unknown[] {
    return (stateOf(this)?.listeners?.of(name as string) ?? []).map(({ listener }) => listener);
  }

  rawListeners<E, K extends keyof E>(this: Emits<E>, name: K): Listener<E[K], Wrapper>[];
  rawListeners(name: unknown): unknown[] {
    return this.listeners(name as never);
  }

  listenerCount<E>(this: Emits<E>, name: keyof E | symbol, listener?: object): number;
  listenerCount(name: unknown, listener?: object): number {
    return this.listeners(name as never).filter((added) => !listener || added === listener).length;
  }

  eventNames(): (string | symbol)[] {
    return stateOf(this)?.listeners?.names() ?? [];
  }

  /** Only recorded: an EFL object never warns of many listeners. */
  setMaxListeners(count: number): this {
    const self = receiver(this, "setMaxListeners");
    if (!(count >= 0)) throw outOfRange("0 or more", count, self, "setMaxListeners: count");
    (self.listeners ??= new Listeners(self)).maximum = count;
    return this;
  }

  getMaxListeners(): number {
    return stateOf(this)?.listeners?.maximum ?? EventEmitter.defaultMaxListeners;
  }
}

addPresentation(Wrapper.prototype);
