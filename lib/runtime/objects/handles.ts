/** Finds the wrapper of each handle, and holds it strongly or weakly as native/runtime/objects.cc says. */
import { addon } from "../wire/addon";
import { finishQuietly } from "../calls/calls";
import type { ClassType } from "../classes/classes";
import { withDeleters } from "./delete-operator";
import { STATE, State } from "./state";
import { classOfToken } from "../classes/tokens";
import { clearWaitingEnd, restartWith, waitingEnd } from "../wire/wire";
import type { Wrapper } from "./wrapper";
import { HandlePool } from "./handle-pool";
import { Loans } from "./loans";

interface WeakHold {
  handle: number;
  type: ClassType;
  state: WeakRef<State>;
  constructed: boolean;
}

const nativeDestroy = addon.destroy;
const strong: (State | undefined)[] = [undefined];
const weak = new Map<number, WeakHold>();
const pool = new HandlePool();
export const loans = new Loans();

const collected = new FinalizationRegistry<WeakHold>((hold) => {
  // EFL may have handed the object out again in the meantime, to a new wrapper.
  if (weak.get(hold.handle) === hold && !strong[hold.handle]) release(hold.handle);
});

function freeHandle(handle: number): void {
  // EFL reports both invalidate and destruct, so this may run twice.
  if (!isInUse(handle)) return;
  strong[handle] = undefined;
  if (weak.size > 0) unregister(handle);
  pool.giveBack(handle);
}

function isInUse(handle: number): boolean {
  return strong[handle] !== undefined || weak.has(handle);
}

function unregister(handle: number): void {
  const hold = weak.get(handle);
  if (!hold) return;
  weak.delete(handle);
  collected.unregister(hold);
}

/** Those of the objects that have a parent, and of the others that C holds. */
export const heldStates = (): State[] => strong.filter((state) => state !== undefined);

export function assignHandle(state: State, handle = pool.take() ?? strong.length): number {
  strong[handle] = state;
  return (state.handle = state.slot = handle);
}

/** Gives a new object its state, and the proxy if it needs one. */
export function initialize(target: Wrapper, type: ClassType): State {
  const state = new State(type);
  // Not enumerable, so that a spread, a comparison or a test's report does not walk into it.
  Object.defineProperty(target, STATE, { value: state });
  state.wrapper = withDeleters(target, type);
  return state;
}

/** Lets another wrapper stand for the object. The former one then counts as deleted. */
export function handOver(from: State, to: State): State {
  const { handle } = from;
  const isWeak = !strong[handle];
  from.handle = from.slot = 0;
  unregister(handle);
  assignHandle(to, handle);
  if (isWeak) holdWeakly(handle, to);
  return to;
}

/** A wrapper that stands for no object yet. */
export function blankWrapper(type: ClassType): State {
  return initialize(Object.create(type.jsClass.prototype as object) as Wrapper, type);
}

export function existingState(handle: number): State | undefined {
  return strong[handle] ?? weak.get(handle)?.state.deref();
}

export function stateAt(handle: number): State | undefined {
  return strong[handle] ?? revived(handle);
}

function revived(handle: number): State | undefined {
  const hold = weak.get(handle);
  const existing = hold?.state.deref();
  if (!hold || existing) return existing;
  // The wrapper is collected, and its finalizer has not run yet.
  const state = blankWrapper(hold.type);
  state.constructed = hold.constructed;
  unregister(handle);
  holdWeakly(assignHandle(state, handle), state);
  return state;
}

/** An object that is already being deleted has no handle. A negative number gives its class. */
export function wrapperAt(handle: number): Wrapper | null {
  if (handle < 0) return blankWrapper(classOfToken(-1 - handle)).wrapper;
  return stateAt(handle)?.wrapper ?? null;
}

function holdWeakly(handle: number, state: State): void {
  strong[handle] = undefined;
  if (weak.has(handle)) return;
  const { type, constructed } = state;
  const hold = { handle, type, constructed, state: new WeakRef(state) };
  weak.set(handle, hold);
  collected.register(state, hold, hold);
}

export function hold(handle: number, isStrong: number): void {
  if (isStrong) strong[handle] = stateAt(handle);
  else if (strong[handle]) holdWeakly(handle, strong[handle]);
}

export function wrap(classToken: number, isLent: number): number {
  const state = blankWrapper(classOfToken(classToken));
  if (isLent && state.type.description.transient) loans.add(state);
  return assignHandle(state);
}

export function markDeleted(state: State): void {
  state.handle = 0;
  const actions = state.onDeleted;
  state.onDeleted = null;
  if (actions) for (const action of actions) action();
}

/** The hook for an invalidated object, or with a negated handle for a destroyed one. */
export function ended(end: number): void {
  if (end < 0) return destroyed(-end);
  const state = existingState(end);
  if (state) markDeleted(state);
}

/** Ends an object now, whoever holds it. */
export function destroy(handle: number): void {
  restartWith(handle, 0);
  nativeDestroy();
  // The notice is cleared last, so that native code delivers it again if the stack overflows here.
  if (waitingEnd() !== 0) ended(waitingEnd());
  clearWaitingEnd();
  finishQuietly();
}

export function destroyed(handle: number): void {
  const state = existingState(handle);
  if (state) {
    markDeleted(state);
    state.slot = 0;
    state.retained = null;
    state.attachment = undefined;
    state.listeners?.clear();
  }
  freeHandle(handle);
}

/** Detaches a wrapper and drops our reference. The object lives on if C holds another. */
export function release(handle: number): void {
  existingState(handle)?.listeners?.clear();
  destroyed(handle);
  addon.release(handle);
  finishQuietly();
}

/** Drops the wrappers of the objects that C lent for a call which has now returned. */
export function returnLoans(states: State[]): void {
  for (const { slot } of states) if (slot !== 0) release(slot);
}

/** Deletes every object that this copy of the runtime made, and releases the others. */
export function releaseAll(): void {
  const handles = (): number[] => [...strong.keys()].filter(isInUse);
  for (const handle of handles()) existingState(handle)?.listeners?.clear();
  for (const handle of handles()) if (existingState(handle)?.constructed) destroy(handle);
  for (const handle of handles()) if (isInUse(handle)) release(handle);
  pool.clear();
}
