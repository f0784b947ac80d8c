/** The steps of a generated member: `receiver`, check the arguments, `begin`, put them, `call`, take. */
import { addon } from "../wire/addon";
import { classNamed, classOfConstructor, type ClassType } from "../classes/classes";
import {
  deletedError,
  describe,
  EflError,
  errorOfNumber,
  invalidThis,
  locate,
  refusedError,
  type Subject,
} from "../errors/errors";
import { deliverMessages, refusalOfCall } from "../errors/log";
import { STATE, stateOf, type State } from "../objects/state";
import {
  clearStatus,
  putText,
  restartWith,
  rewind,
  send,
  status,
  takeNumber,
  tooLarge,
} from "../wire/wire";

// The bits of bridge::Status.
const LOGGED = 1;
const DELETED = 2;
const OVERFLOWED = 4;
const MISSING = 8;

let retired = false;

export function retire(): void {
  retired = true;
}

export function requireCurrent(): void {
  if (!retired) return;
  throw deletedError("node-efl was loaded again, and this copy of it no longer reaches EFL");
}

/** The state of `this`, which must be a live object or part. */
export function receiver(object: unknown, member: string): State {
  return checkReceiver((object as { [STATE]?: State } | null | undefined)?.[STATE], object, member);
}

/** A generated member reads the state itself, so that V8 specializes the read for its classes. */
export function checkReceiver(state: State | undefined, object: unknown, member: string): State {
  if (state === undefined || state.handle === 0) return unusualReceiver(object, member);
  return state;
}

function unusualReceiver(object: unknown, member: string): State {
  const state = stateOf(object);
  if (!state) {
    const message = `${member} needs an EFL object as "this", not ${describe(object)}`;
    throw invalidThis(message);
  }
  if (state.deleted) throw receiverDeleted(state, member);
  return state;
}

function receiverDeleted(self: Subject, member: string): EflError {
  return deletedError(`${locate(self, member)}: the object has been deleted`);
}

export function begin(self: State, id: number): void {
  if (self.handle !== 0) restartWith(id, self.handle);
  else beginOnPart(self, id);
}

function beginOnPart(self: State, id: number): void {
  // Checking the arguments can run a program's getters, and those can delete the receiver.
  if (!self.part || self.deleted) throw deletedError(`The ${self.type.name} has been deleted`);
  restartWith(id, -self.part.owner.handle);
  putText(self.part.name);
}

export function enterStatic(eoName: string): ClassType {
  requireCurrent();
  const type = classNamed(eoName);
  type.start();
  return type;
}

export function beginStatic(id: number): void {
  restartWith(id, 0);
}

/** How a result reports failure: a flag or a pointer is 0, and an error number is not. */
type Verdict = "flag" | "error";

/** Runs the call that is on the wire, and leaves its results there. */
export function call(self: Subject, member: string, verdict?: Verdict): void {
  if (send() !== 0) finish(self, member, verdict);
}

/** Throws if the last entry into native code failed, or if EFL logged that it refused. */
export function finish(self: Subject, member: string, verdict?: Verdict): void {
  const bits = status();
  if (bits === 0) return;
  clearStatus();
  if (bits !== LOGGED) deliverMessages();
  if (bits & DELETED) throw receiverDeleted(self, member);
  if (bits & OVERFLOWED) throw tooLarge();
  if (bits & MISSING) throw missingSymbol(self, member);
  rewind();
  const result = takeNumber();
  const errno = verdict === "error" ? result : 0;
  // An unimplemented function also returns 0, so the error number 0 does not prove success.
  const failed = verdict === "flag" ? result === 0 : errno !== 0 || undefined;
  const hooks = (self as Partial<State>).type?.hooks ?? [];
  const refusal = refusalOfCall(
    failed,
    hooks.flatMap(({ refusingHelpers }) => refusingHelpers ?? []),
  );
  if (refusal === undefined) return rewind();
  if (errno !== 0) throw errorOfNumber(errno, `${locate(self, member)} (${refusal})`);
  throw refusedError(`${locate(self, member)}: ${refusal}`);
}

/** Like `finish`, but never throws: for calls that the runtime makes by itself. */
export function finishQuietly(): void {
  const bits = status();
  clearStatus();
  if (bits & LOGGED) deliverMessages();
}

/** Lets an override call a C function that takes one or two objects, and that no .eo file describes. */
export function callOnObjects(symbol: string, first: object, second: object = first): void {
  const [self, other] = [receiver(first, symbol), receiver(second, symbol)];
  addon.callOnObjects(self.type.library.index, symbol, self.handle, other.handle);
  finish(self, symbol);
}

export function missingSymbol(self: Subject, member: string): EflError {
  const message = `${locate(self, member)} is not in the installed library. Build its binding again.`;
  return new EflError(message, "ERR_EFL_STALE", 0);
}

export function throwIfError(errno: number, self: Subject, member: string): void {
  if (errno !== 0) throw errorOfNumber(errno, locate(self, member));
}

/** For an accessor whose setter reports failure as `false`. */
export function throwIfFalse(succeeded: unknown, object: unknown, member: string): void {
  if (succeeded !== false) return;
  const owner = stateOf(object) ?? classOfConstructor(object)!;
  throw refusedError(`${locate(owner, member)}: EFL did not accept the value`);
}

/** Throws for a null result that the declared type rules out. */
export function present<T>(value: T | null, self: Subject, member: string): T {
  if (value !== null) return value;
  throw refusedError(`${locate(self, member)}: EFL gave no result`);
}

/** For a member that would crash without one of its receiver's properties. */
export function need(self: State, property: string, member: string): void {
  if ((self.wrapper as unknown as Record<string, unknown>)[property]) return;
  throw refusedError(`${locate(self, member)} needs "${property}" to be set first`);
}
