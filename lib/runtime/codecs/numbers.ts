import {
  errorOfNumber,
  numberOfError,
  outOfRange,
  wrongType,
  type EflError,
} from "../errors/errors";
import { putBits, putNumber, takeBits, takeInteger, takeNumber } from "../wire/wire";
import type { Codec } from "./codec";

const LARGEST_FLOAT = 3.4028234663852886e38;

export const bool: Codec<boolean, boolean> = {
  check(value, subject, where, field) {
    if (typeof value === "boolean") return value;
    throw wrongType("a boolean", value, subject, where, field);
  },
  put: (value) => putNumber(value ? 1 : 0),
  take: () => takeNumber() !== 0,
};

function numeric(fits: (value: number) => boolean, expected: string): Codec<number, number> {
  return {
    check(value, subject, where, field) {
      if (typeof value === "number" && fits(value)) return value;
      if (typeof value !== "number") throw wrongType("a number", value, subject, where, field);
      throw outOfRange(expected, value, subject, where, field);
    },
    put: putNumber,
    take: takeNumber,
  };
}

export function integer(min: number, max: number): Codec<number, number> {
  const fits = (value: number): boolean => value >= min && value <= max && Number.isInteger(value);
  return numeric(fits, `an integer from ${min} to ${max}`);
}

// The commonest type has a codec of its own, so that its check compiles to one comparison.
const checkInt32Range = integer(-(2 ** 31), 2 ** 31 - 1).check;
export const int32: Codec<number, number> = {
  check: (value, subject, where, field) =>
    typeof value === "number" && (value | 0) === value
      ? value
      : checkInt32Range(value, subject, where, field),
  put: putNumber,
  take: takeInteger,
};

export const double: Codec<number, number> = {
  check(value, subject, where, field) {
    if (typeof value === "number") return value;
    throw wrongType("a number", value, subject, where, field);
  },
  put: putNumber,
  take: takeNumber,
};

export const finite: Codec<number, number> = {
  check(value, subject, where, field) {
    if (Number.isFinite(value)) return value as number;
    throw outOfRange(
      "a finite number",
      double.check(value, subject, where, field),
      subject,
      where,
      field,
    );
  },
  put: putNumber,
  take: takeNumber,
};

export const float = numeric(
  (value) => !Number.isFinite(value) || Math.abs(value) <= LARGEST_FLOAT,
  "within the range of a 32-bit float",
);

/** A floating-point number that a correction limits. */
export function between(min: number, max: number): Codec<number, number> {
  return numeric((value) => value >= min && value <= max, `from ${min} to ${max}`);
}

export function bigInteger(min: bigint, max: bigint): Codec<bigint, bigint> {
  return {
    check(value, subject, where, field) {
      if (typeof value !== "bigint" && typeof value !== "number") {
        throw wrongType("a bigint", value, subject, where, field);
      }
      if (typeof value === "number" && !Number.isSafeInteger(value)) {
        throw outOfRange("a bigint or a safe integer", value, subject, where, field);
      }
      if (value < min || value > max)
        throw outOfRange(`from ${min} to ${max}`, value, subject, where, field);
      return BigInt(value);
    },
    put: putBits,
    take: min < 0n ? () => BigInt.asIntN(64, takeBits()) : takeBits,
  };
}

export const int64 = bigInteger(-(2n ** 63n), 2n ** 63n - 1n);
export const uint64 = bigInteger(0n, 2n ** 64n - 1n);

export function enumeration(name: string, values: readonly number[]): Codec<number, number> {
  return numeric((value) => values.includes(value), `a member of ${name}`);
}

export function flags(name: string, mask: number): Codec<number, number> {
  const fits = (value: number): boolean =>
    (value === (value | 0) || value === value >>> 0) && (value & ~mask) === 0;
  return { ...numeric(fits, `a combination of ${name}`), put: (value) => putNumber(value | 0) };
}

/** An `Eina_Error` as a value. No error is null. */
export const errorValue: Codec<number, EflError | null> = {
  check(value, subject, where, field) {
    const errno = numberOfError(value);
    if (errno !== 0 || value === null) return errno;
    throw wrongType("an error with a known code, or null", value, subject, where, field);
  },
  put: (errno) => putNumber(errno ?? 0),
  take() {
    const errno = takeNumber();
    return errno === 0 ? null : errorOfNumber(errno);
  },
};
