/** Work that Ethumb finishes later, as promises. They keep the process and their owner alive. */
import { aborted, deletedError, keepAliveWhile, locate } from "../../../lib/runtime/extend";
import { whenDeleted, type State } from "../../../lib/runtime/extend";
import { mainLoop } from "../../efl/support/classes";

interface Request {
  owner: State;
  cancel(signal: AbortSignal): void;
}

const pending = new Set<Request>();
const anyIsPending = (): boolean => pending.size > 0;

export const requestsOf = (self: State): Request[] =>
  [...pending].filter(({ owner }) => owner === self);

/** Starts the work, and may give a function that stops it. */
type Start<T> = (
  resolve: (value: T) => void,
  reject: (error: Error) => void,
) => (() => void) | void;

export function request<T>(
  owner: State,
  member: string,
  signal: AbortSignal | undefined,
  start: Start<T>,
): Promise<T> {
  if (signal?.aborted) return aborted(signal);
  let close = (): void => {};
  const promise = new Promise<T>((resolve, reject) => {
    const stop = start(resolve, reject);
    const cancel = (cause: AbortSignal): void => {
      if (!owner.deleted) stop?.();
      aborted(cause).catch(reject);
    };
    const entry = { owner, cancel };
    const onAbort = (): void => cancel(signal!);
    const forget = whenDeleted(owner, () =>
      reject(deletedError(`${locate(owner, member)}: it was deleted before it had finished`)),
    );
    signal?.addEventListener("abort", onAbort);
    pending.add(entry);
    keepAliveWhile(mainLoop(), anyIsPending);
    close = () => {
      signal?.removeEventListener("abort", onAbort);
      pending.delete(entry);
      forget();
    };
  });
  return promise.finally(close);
}
