/** Eina futures as promises, and promises as futures. */
import { constants } from "node:os";
import { addon } from "../wire/addon";
import { finishQuietly } from "./calls";
import { anyValue, type Tagged } from "../codecs/any-value";
import type { Codec } from "../codecs/codec";
import {
  EflError,
  errorOfNumber,
  locate,
  numberOfError,
  refusedError,
  reportUncaught,
  withCode,
  wrongType,
  type Subject,
} from "../errors/errors";
import { newId } from "../wire/ids";
import { State, whenDeleted } from "../objects/state";
import { putNumber, rewind, takeNumber } from "../wire/wire";

export interface FutureOptions {
  /** Cancels the future, which then rejects with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

interface Pending {
  id: number;
  promise: Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  isVoid: boolean;
  context: string | undefined;
  /** Held so that it is not collected while the future runs. */
  owner?: State;
  cleanups: (() => void)[];
}

const pending = new Map<number, Pending>();

export function anyFutureIsPending(): boolean {
  return pending.size > 0;
}

function ignore(): void {}

export function checkSignal(
  options: unknown,
  subject: Subject,
  member: string,
): AbortSignal | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object" || options === null) {
    throw wrongType("an object", options, subject, `${member}: options`);
  }
  const { signal } = options as FutureOptions;
  if (signal === undefined || signal instanceof AbortSignal) return signal;
  throw wrongType("an AbortSignal", signal, subject, `${member}: options.signal`);
}

function abortError(signal: AbortSignal): Error {
  const error = new Error("The operation was aborted", { cause: signal.reason });
  return withCode(Object.assign(error, { name: "AbortError" }), "ABORT_ERR");
}

export function aborted(signal: AbortSignal): Promise<never> {
  return Promise.reject(abortError(signal));
}

function close(future: Pending): void {
  pending.delete(future.id);
  for (const cleanup of future.cleanups) cleanup();
}

function fail(future: Pending, errno: number): void {
  // Deleting an object cancels its futures. That must not count as an unhandled rejection.
  if (errno === constants.errno.ECANCELED) future.promise.catch(ignore);
  future.reject(errorOfNumber(errno, future.context));
}

/** `context` names the member that gave the future, if one did. */
function takeFuture(isVoid: boolean, context?: string): Pending {
  const id = takeNumber();
  const future = { id, isVoid, context, cleanups: [] } as unknown as Pending;
  future.promise = new Promise((resolve, reject) => Object.assign(future, { resolve, reject }));
  const problem = "EFL did not start the operation";
  if (id !== 0) pending.set(id, future);
  else future.reject(refusedError(context ? `${context}: ${problem}` : problem));
  return future;
}

/** Cancels the future when its owner is deleted or its signal aborts. */
function watch(future: Pending, owner: Subject, signal: AbortSignal | undefined): Promise<unknown> {
  const { promise } = future;
  if (future.id === 0) return promise;
  if (owner instanceof State) {
    const cancel = (): void => {
      close(future);
      fail(future, constants.errno.ECANCELED);
    };
    if (owner.deleted) return (cancel(), promise);
    future.owner = owner;
    future.cleanups.push(whenDeleted(owner, cancel));
  }
  if (signal) {
    const abort = (): void => {
      close(future);
      future.reject(abortError(signal));
      addon.cancelFuture(future.id);
      finishQuietly();
    };
    signal.addEventListener("abort", abort, { once: true });
    future.cleanups.push(() => signal.removeEventListener("abort", abort));
    if (signal.aborted) abort();
  }
  return promise;
}

/** The hook for a future that has its result. */
export function settled(): void {
  rewind();
  const future = pending.get(takeNumber());
  // A future's declared type is unreliable, so the value's own type decides.
  const value = anyValue.take();
  if (future) {
    close(future);
    if (value instanceof EflError) fail(future, value.errno);
    else future.resolve(future.isVoid ? undefined : value);
  }
}

/** Cancels the futures that `owner`'s methods gave, as its deletion would. */
export function cancelFuturesOf(owner: State): void {
  for (const future of [...pending.values()])
    if (future.owner === owner) addon.cancelFuture(future.id);
  finishQuietly();
}

/** Cancels every future without settling its promise, when node-efl is loaded again. */
export function abandonFutures(): void {
  for (const future of [...pending.values()]) {
    close(future);
    addon.cancelFuture(future.id);
  }
  promised.clear();
}

/** The promises that C waits for, each with the controller to abort if C cancels it. */
const promised = new Map<number, AbortController | undefined>();

/** Has `controller` aborted when C cancels the future of this promise. */
export function abortOnCancel(checked: CheckedPromise | null, controller: AbortController): void {
  if (checked) checked.controller = controller;
}

export function cancelled(id: number): void {
  const controller = promised.get(id);
  promised.delete(id);
  // Abort listeners are a program's code, which must not run inside this call from C.
  if (controller) queueMicrotask(() => controller.abort());
}

function settle(id: number, value: Tagged): void {
  if (!promised.delete(id)) return;
  rewind();
  putNumber(id);
  anyValue.put(value);
  addon.settlePromise();
  finishQuietly();
}

function rejectFuture(id: number, error: unknown): void {
  if (!promised.has(id)) return;
  // An error with a code is an answer that C understands. Any other is a fault of the program.
  const errno = numberOfError(error);
  if (errno === 0) reportUncaught(error);
  settle(id, { type: "error", checked: errno || constants.errno.ECANCELED });
}

export interface CheckedPromise {
  result: Promise<Tagged>;
  controller?: AbortController;
}

export interface FutureCodec extends Codec {
  /** Takes the future that a member of `owner` has returned. */
  takeFor(owner: Subject, member: string, signal: AbortSignal | undefined): Promise<unknown>;
}

/** `toValue` checks what a promise gave, and makes it an any_value; a `future<void>` has none. */
export function future(
  toValue?: (value: unknown, subject: Subject, where: string) => unknown,
): FutureCodec {
  return {
    check(value, subject, where): CheckedPromise {
      const result = Promise.resolve(value).then((resolved) => {
        try {
          return anyValue.check(toValue ? toValue(resolved, subject, where) : null, subject, where);
        } catch (error) {
          // An answer can end while it is on its way, as a model's rows do with their model.
          const hasEnded = error instanceof EflError && error.code === "ERR_EFL_DELETED";
          throw hasEnded ? new EflError(error.message, "ECANCELED") : error;
        }
      });
      return { result };
    },
    put(checked: CheckedPromise | null) {
      if (checked === null) return putNumber(0);
      const id = newId();
      promised.set(id, checked.controller);
      putNumber(id);
      checked.result.then((value) => settle(id, value)).catch((error) => rejectFuture(id, error));
    },
    take: () => takeFuture(!toValue).promise,
    takeFor: (owner, member, signal) =>
      watch(takeFuture(!toValue, locate(owner, member)), owner, signal),
  };
}
