import { deletedError, locate, wrongType } from "../errors";
import { putBits, takeBits } from "../wire";
import type { Codec } from "./codec";

interface Target {
  name: string;
  address: bigint;
  /** Null while C owns it. */
  free: ((address: bigint) => void) | null;
}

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
    this.type = target.name as Name;
    targets.set(this, target);
    if (target.free) collected.register(this, target);
  }

  /** Whether it was deleted, or handed over to C for good. */
  get deleted(): boolean {
    return !targets.get(this)?.address;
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
    check(value, where, field) {
      const target = targets.get(value as object);
      if (target?.name !== name) throw wrongType(`an ${name}`, value, where, field);
      if (target.address === 0n) throw deletedError(`${locate(where, field)} has been deleted`);
      if (moved && !target.free) throw wrongType("one that the program owns", value, where, field);
      return target;
    },
    put(target) {
      if (target?.address === 0n) throw deletedError(`The ${name} has been deleted`);
      putBits(target?.address ?? 0n);
      if (target && moved) target.address = 0n;
    },
  };
}

export function opaque(name: string, moved: boolean, free: (address: bigint) => void): Codec {
  return {
    ...opaqueInput(name, moved),
    take() {
      const address = takeBits();
      return address === 0n ? null : new Opaque({ name, address, free: moved ? free : null });
    },
  };
}
