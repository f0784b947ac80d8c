/** For overrides that do the same to several members, and so cannot write each with `super`. */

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
