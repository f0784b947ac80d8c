import { inside, wrongType } from "../errors";
import { putNumber, takeNumber } from "../wire";

/** Carries one type across the wire. The codecs in native/glue are the other end. */
export interface Codec<Checked = unknown, Taken = unknown> {
  /**
   * Throws unless `value` fits, and gives a copy that `put` can write without running any of the
   * program's code. `where` and `field` say, for the error, whose value it is.
   */
  check(value: unknown, where: string, field?: string): Checked;
  /** A codec for a pointer also writes null, and takes it. */
  put(checked: Checked): void;
  take(): Taken;
}

export const fieldPath = inside;

export function requireObject(
  value: unknown,
  where: string,
  field?: string,
): Record<string, unknown> {
  if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  throw wrongType("an object", value, where, field);
}

export function nullable<C extends Codec>(codec: C): C {
  return {
    ...codec,
    check: (value, where, field) => (value === null ? null : codec.check(value, where, field)),
  };
}

/** Lets the value be left out. `fallback` is already in checked form. */
export function optional<C extends Codec>(codec: C, fallback: unknown): C {
  return {
    ...codec,
    check: (value, where, field) =>
      value === undefined ? fallback : codec.check(value, where, field),
  };
}

/** A value that C passes by address. */
export function pointer(codec: Codec): Codec {
  return {
    check: (value, where, field) => codec.check(value, where, field),
    put(checked) {
      putNumber(checked === null ? 0 : 1);
      if (checked !== null) codec.put(checked);
    },
    take: () => (takeNumber() === 0 ? null : codec.take()),
  };
}
