/** JavaScript functions that C holds as function pointers. */
import type { Codec } from "../codecs/codec";
import type { UpcallShape } from "../classes/description";
import { wrongType, type Subject } from "../errors/errors";
import { newId } from "../wire/ids";
import { retain, State, stateOf, whenDeleted } from "../objects/state";
import { answer } from "./upcalls";
import { putNumber, rewind, takeNumber } from "../wire/wire";

type AnyFunction = (...args: unknown[]) => unknown;

export interface CallbackType extends Codec {
  /** Gives the id that C gets as the data pointer, which is 0 for null. */
  put(callback: AnyFunction | null, owner?: State): number;
  /** For a call that unregisters the function: C must see the id that it was given before. */
  putRemoved(callback: AnyFunction | null, owner?: State): number;
}

interface Registration {
  id: number;
  type: CallbackType;
  callback: AnyFunction;
  /** How many times C was given it and has not yet freed it. */
  uses: number;
  table: Table;
}

type Table = Map<AnyFunction, Registration>;

// The owner's wrapper holds its callbacks, so one that captures the owner does not pin it.
const registrations = new Map<number, WeakRef<Registration>>();
const forgotten = new FinalizationRegistry<number>((id) => registrations.delete(id));
const ownerless = new Map<CallbackType, Table>();
const types = new Map<string, { type: CallbackType; name: string; shape: () => UpcallShape }>();

function tableOf(type: CallbackType, owner: State | undefined): Table {
  const tables = owner ? owner.whole.retained : ownerless;
  const table = (tables?.get(type) as Table | undefined) ?? new Map<AnyFunction, Registration>();
  if (owner) retain(owner, type, table);
  else ownerless.set(type, table);
  return table;
}

function register(type: CallbackType, callback: AnyFunction, table: Table): Registration {
  const registration = { id: newId(), type, callback, uses: 0, table };
  table.set(callback, registration);
  registrations.set(registration.id, new WeakRef(registration));
  forgotten.register(registration, registration.id);
  return registration;
}

function putId(id: number): number {
  putNumber(id);
  return id;
}

export function callbackType(
  library: number,
  index: number,
  name: string,
  describe: () => UpcallShape,
): CallbackType {
  let shape: UpcallShape | undefined;
  const type: CallbackType = {
    check(value, subject, where, field) {
      if (typeof value === "function") return value;
      throw wrongType("a function", value, subject, where, field);
    },
    put(callback, owner) {
      if (callback === null) return putId(0);
      const table = tableOf(type, owner);
      const registration = table.get(callback) ?? register(type, callback, table);
      registration.uses++;
      return putId(registration.id);
    },
    putRemoved(callback, owner) {
      return putId(callback === null ? 0 : (tableOf(type, owner).get(callback)?.id ?? newId()));
    },
    take: () => null,
  };
  types.set(`${library} ${index}`, { type, name, shape: () => (shape ??= describe()) });
  return type;
}

/** The codec of a parameter that unregisters the function. */
export function unregistering(type: CallbackType): CallbackType {
  return { ...type, put: type.putRemoved };
}

/** Native code calls this when C frees a callback's data. */
export function released(id: number): void {
  const registration = registrations.get(id)?.deref();
  if (!registration || --registration.uses > 0) return;
  registration.table.delete(registration.callback);
  registrations.delete(id);
}

/** For a callback that C forgets, without a word, when the object that the call gave ends. */
export function releaseWith<T>(object: T, id: number): T {
  const state = stateOf(object);
  if (!state || state.deleted) released(id);
  else if (id !== 0) whenDeleted(state, () => released(id));
  return object;
}

const lastOwnerless = new Map<unknown, unknown>();

/** For a callback that takes the place of the one that was given under the same key. */
export function replaceCallback(owner: Subject, key: string, id: number): void {
  const last = owner instanceof State ? (owner.whole.retained ??= new Map()) : lastOwnerless;
  released((last.get(key) as number | undefined) ?? 0);
  last.set(key, id);
}

const companions = new WeakMap<AnyFunction, AnyFunction>();

/** For a C function that calls `companion` with the data pointer of `callback`. */
export function shareData(callback: AnyFunction, companion: AnyFunction): void {
  companions.set(callback, companion);
}

/** Native code calls this when C calls a callback. */
export function callCallback(): void {
  rewind();
  const registration = registrations.get(takeNumber())?.deref();
  const called = types.get(`${takeNumber()} ${takeNumber()}`);
  if (!registration || !called) return answer(undefined);
  const isOwn = registration.type === called.type;
  const callback = isOwn ? registration.callback : companions.get(registration.callback);
  if (!callback) return answer(undefined);
  answer({
    shape: called.shape(),
    subject: called,
    member: callback.name || "callback",
    run: (args) => callback(...args),
  });
}
