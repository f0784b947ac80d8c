/**
 * Calls hand-written C++. Such a function takes its parameters from the wire in order, rewinds it,
 * and puts its result there. It is exported with `onWire` of native/runtime/exports.h.
 */
import type { Codec } from "../codecs/codec";
import type { Subject } from "../errors/errors";
import type { State } from "../objects/state";
import { putNumber, rewind } from "../wire/wire";
import type { CallbackType } from "./callbacks";
import { finish, receiver, requireCurrent } from "./calls";

export interface NativeSignature<Result> {
  /** In order, by the names that error messages use. */
  params?: Readonly<Record<string, Codec>>;
  result?: Codec<unknown, Result>;
}

function checkAll(
  params: [string, Codec][],
  values: unknown[],
  subject: Subject,
  member: string,
): unknown[] {
  return params.map(([name, codec], i) => codec.check(values[i], subject, `${member}: ${name}`));
}

function putAll(params: [string, Codec][], checked: unknown[], owner?: State): void {
  // Only the codec of a callback looks at the owner, which keeps the function alive.
  params.forEach(([, codec], i) => (codec as CallbackType).put(checked[i] as never, owner));
}

function resultOf<Result>(
  result: Codec<unknown, Result> | undefined,
  subject: Subject,
  member: string,
): Result {
  finish(subject, member);
  rewind();
  return result?.take() as Result;
}

/** A function without a receiver. Errors name it as `subject.member`. */
export function nativeFunction<Result = void>(
  run: () => void,
  { params = {}, result }: NativeSignature<Result>,
): (subject: Subject, member: string, ...values: unknown[]) => Result {
  const entries = Object.entries(params);
  return (subject, member, ...values) => {
    requireCurrent();
    const checked = checkAll(entries, values, subject, member);
    rewind();
    putAll(entries, checked);
    run();
    return resultOf(result, subject, member);
  };
}

/** A function of a live object, whose handle goes on the wire ahead of the parameters. */
export function nativeMethod<Result = void>(
  run: () => void,
  { params = {}, result }: NativeSignature<Result>,
): (object: object, member: string, ...values: unknown[]) => Result {
  const entries = Object.entries(params);
  return (object, member, ...values) => {
    const checked = checkAll(entries, values, receiver(object, member), member);
    // Checking can run a program's getters, and those can delete the object.
    const self = receiver(object, member);
    rewind();
    putNumber(self.handle);
    putAll(entries, checked, self);
    run();
    return resultOf(result, self, member);
  };
}
