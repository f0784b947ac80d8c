/** Puts checks in front of generated members that EFL lets crash. */
import {
  invalidArgument,
  isCalledBack,
  locate,
  rangeError,
  receiver,
  refusedError,
  stateOf,
  type Base,
  type Override,
  type Subject,
  type Wrapper,
} from "../../../lib/runtime/extend";
import { wrapMember, type Member } from "./members";

/**
 * Says what is wrong with a call, or gives false. It runs before the arguments' types are checked,
 * and leaves an argument of the wrong type to that check.
 */
export type Guard<Self> = (self: Self, ...args: never[]) => Problem | false;

export interface Problem {
  /** Whether an argument is at fault, or the state of the receiver. */
  of: "argument" | "range" | "state";
  text: string;
}

export const badArgument = (text: string): Problem => ({ of: "argument", text });
export const badRange = (text: string): Problem => ({ of: "range", text });
export const badState = (text: string): Problem => ({ of: "state", text });

export function errorOf({ of, text }: Problem, self: Subject, member: string): Error {
  const message = `${locate(self, member)}: ${text}`;
  if (of === "state") return refusedError(message);
  return of === "range" ? rangeError(message) : invalidArgument(message);
}

function behind<Self>(guard: Guard<Self>, name: string, member: Member): Member {
  return function (...args: unknown[]) {
    // Deleting twice is harmless.
    if (name === "delete" && (this as Wrapper).deleted) return member.apply(this, args);
    const self = receiver(this, name);
    // `this` can be the target of the proxy that programs see.
    const problem = guard(self.wrapper as Self, ...(args as never[]));
    if (problem) throw errorOf(problem, self, name);
    return member.apply(this, args);
  };
}

/** The keys are names of methods and setters. Several names in one key share a guard. */
export function guarded<Self>(guards: Record<string, Guard<Self>>): Override {
  return (Generated: Base<Wrapper>) => {
    class Guarded extends Generated {}
    for (const [names, guard] of Object.entries(guards)) {
      for (const name of names.split(" ")) {
        wrapMember(Guarded.prototype, name, (member) => behind(guard, name, member));
      }
    }
    return Guarded;
  };
}

/** For a member of a helper object, which trusts its container's arguments and crashes on others. */
export function onlyCalledBy(container: string): Guard<object> {
  const problem = badState(
    `only ${container} calls it; an override may pass that call on to super`,
  );
  return (self) => !(stateOf(self)!.type.subclass && isCalledBack()) && problem;
}
