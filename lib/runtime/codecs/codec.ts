import { inside, wrongType, type Subject } from "../errors/errors";
import { putNumber, takeNumber } from "../wire/wire";
import type { Opaque } from "./opaque";

/** Carries one type across the wire. The codecs in native/glue are the other end. */
export interface Codec<Checked = unknown, Taken = unknown> {
  /**
   * Throws unless `value` fits, and gives a copy that `put` can write without running any of the
   * program's code. An error names the value as `subject.where.field`.
   */
  check(value: unknown, subject: Subject, where: string, field?: string): Checked;
  /** A codec for a pointer also writes null, and takes it. */
  put(checked: Checked): void;
  /** Adds to `borrowed` the structs that C only lends until the current callback returns. */
  take(borrowed?: Opaque[]): Taken;
}

export const fieldPath = inside;

export function requireObject(
  value: unknown,
  subject: Subject,
  where: string,
  field?: string,
): Record<string, unknown> {
  if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  throw wrongType("an object", value, subject, where, field);
}

export function nullable<C extends Codec>(codec: C): C {
  return {
    ...codec,
    check: (value, subject, where, field) =>
      value === null ? null : codec.check(value, subject, where, field),
  };
}

/** Lets the value be left out. `fallback` is already in checked form. */
export function optional<C extends Codec>(codec: C, fallback: unknown): C {
  return {
    ...codec,
    check: (value, subject, where, field) =>
      value === undefined ? fallback : codec.check(value, subject, where, field),
  };
}

/** A value that C passes by address. */
export function pointer<Taken>(codec: Codec<unknown, Taken>): Codec<unknown, Taken | null> {
  return {
    check: (value, subject, where, field) => codec.check(value, subject, where, field),
    put(checked) {
      putNumber(checked === null ? 0 : 1);
      if (checked !== null) codec.put(checked);
    },
    take: (borrowed) => (takeNumber() === 0 ? null : codec.take(borrowed)),
  };
}
