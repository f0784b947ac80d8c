import { deletedError, invalidArgument, locate, wrongType } from "../errors/errors";
import type { State } from "../objects/state";
import { putBits, takeBits } from "../wire/wire";
import type { Codec } from "./codec";

/** A program cannot reach this class, and so cannot make up a pointer. */
export class Target {
  /** The object that owns it, which is kept from being collected. */
  lender: State | undefined;

  constructor(
    readonly name: string,
    public address: bigint,
    /** Null while C owns it. */
    readonly free: ((address: bigint) => void) | null,
  ) {}
}

const isGone = (target: Target): boolean => target.address === 0n || !!target.lender?.deleted;

const targets = new WeakMap<object, Target>();

function release(target: Target): void {
  const { address, free } = target;
  target.address = 0n;
  if (address !== 0n) free?.(address);
}

const collected = new FinalizationRegistry<Target>(release);

/** A pointer to a C struct whose fields are hidden. It can only be handed back to C. */
export class Opaque<Name extends string = string> {
  /** The struct's name. */
  readonly type: Name;

  /** @internal */
  constructor(target: Target) {
    if (!(target instanceof Target)) throw invalidArgument("Only EFL makes an opaque struct");
    this.type = target.name as Name;
    targets.set(this, target);
    if (target.free) collected.register(this, target);
  }

  /** Whether it was deleted, or handed over to C for good. */
  get deleted(): boolean {
    const target = targets.get(this);
    return !target || isGone(target);
  }

  /** Frees the struct now if the program owns it, and forgets it either way. */
  delete(): void {
    const target = targets.get(this);
    if (target) release(target);
  }

  [Symbol.dispose](): void {
    this.delete();
  }
}

/** Checks and writes pointers to the struct `name`. One that is `moved` is C's from then on. */
export function opaqueInput(name: string, moved: boolean): Omit<Codec<Target | null>, "take"> {
  return {
    check(value, subject, where, field) {
      const target = targets.get(value as object);
      if (target?.name !== name) throw wrongType(`an ${name}`, value, subject, where, field);
      if (isGone(target)) throw deletedError(`${locate(subject, where, field)} has been deleted`);
      if (moved && !target.free)
        throw wrongType("one that the program owns", value, subject, where, field);
      return target;
    },
    put(target) {
      if (target && isGone(target)) throw deletedError(`The ${name} has been deleted`);
      putBits(target?.address ?? 0n);
      if (target && moved) target.address = 0n;
    },
  };
}

/** Ties a struct that `lender` still owns to it: the struct counts as deleted once `lender` is. */
export function lentBy<T extends Opaque | null>(lender: State, struct: T): T {
  const target = struct && targets.get(struct);
  if (target && !target.free) target.lender = lender;
  return struct;
}

export function opaque(name: string, moved: boolean, free: (address: bigint) => void): Codec {
  return {
    ...opaqueInput(name, moved),
    take(borrowed) {
      const address = takeBits();
      if (address === 0n) return null;
      const struct = new Opaque(new Target(name, address, moved ? free : null));
      if (!moved) borrowed?.push(struct);
      return struct;
    },
  };
}
