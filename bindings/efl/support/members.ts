/** For overrides that do the same to several members, and so cannot write each with `super`. */
import type { Base, Override, Wrapper } from "../../../lib/runtime/extend";

// Each wrapper knows the signature of the members that it is given.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Member<Self = unknown> = (this: Self, ...args: any[]) => unknown;

/** The descriptor of the member, on `holder` or the nearest of its prototypes. */
export function descriptorOf(holder: object | null, name: string): PropertyDescriptor | undefined {
  if (holder === null) return undefined;
  const own = Object.getOwnPropertyDescriptor(holder, name);
  return own ?? descriptorOf(Object.getPrototypeOf(holder) as object | null, name);
}

/** Gives `holder` a method or setter that is made from the one it inherits. */
export function wrapMember<Self>(
  holder: object,
  name: string,
  wrap: (inherited: Member<Self>) => Member<Self>,
): void {
  const descriptor = descriptorOf(holder, name);
  const half = descriptor?.set ? "set" : "value";
  // Another version of EFL may lack the member. The build warns of that.
  const inherited = descriptor?.[half] as Member<Self> | undefined;
  if (inherited) Object.defineProperty(holder, name, { ...descriptor, [half]: wrap(inherited) });
}

/** An override that makes each of these methods or setters from the one that the class inherits. */
export function wrapping<Self>(
  names: readonly string[],
  wrap: (inherited: Member<Self>, name: string) => Member<Self>,
): Override {
  return (Generated: Base<Wrapper>) => {
    class Wrapping extends Generated {}
    for (const name of names) {
      wrapMember<Self>(Wrapping.prototype, name, (inherited) => wrap(inherited, name));
    }
    return Wrapping;
  };
}

/** Runs `follow` when one of these methods or setters has returned, if the object is still there. */
export function after<Self extends Wrapper>(
  names: readonly string[],
  follow: (self: Self) => void,
): Override {
  return wrapping<Self>(
    names,
    (member) =>
      function (...args: unknown[]) {
        const result = member.apply(this, args);
        if (!this.deleted) follow(this);
        return result;
      },
  );
}
