/** Puts checks in front of generated members that EFL lets crash. */
import { receiver } from "../../runtime/calls";
import { locate, refusedError, invalidArgument, rangeError } from "../../runtime/errors";
import type { Base, Extra } from "../../runtime/extras";
import type { Wrapper } from "../../runtime/wrapper";
import { wrapMember, type Member } from "../members";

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

export function errorOf({ of, text }: Problem, member: string): Error {
  const message = `${locate(member)}: ${text}`;
  if (of === "state") return refusedError(message);
  return of === "range" ? rangeError(message) : invalidArgument(message);
}

function behind<Self>(guard: Guard<Self>, name: string, member: Member): Member {
  return function (...args: unknown[]) {
    // `this` can be the target of the proxy that programs see.
    const problem = guard(receiver(this, name).wrapper as Self, ...(args as never[]));
    if (!problem) return member.apply(this, args);
    // The guard may have used other objects, and the error names this one.
    receiver(this, name);
    throw errorOf(problem, name);
  };
}

/** The keys are names of methods and setters, or `get name`; several can share a guard. */
export function guarded<Self>(guards: Record<string, Guard<Self>>): Extra {
  return (Generated: Base<Wrapper>) => {
    class Guarded extends Generated {}
    for (const [names, guard] of Object.entries(guards)) {
      for (const [, getter, name] of names.matchAll(/(get )?(\w+)/g)) {
        const wrap = (member: Member) => behind(guard, name, member);
        wrapMember(Guarded.prototype, name, wrap, { getter: Boolean(getter) });
      }
    }
    return Guarded;
  };
}
