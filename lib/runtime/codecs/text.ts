import { invalidArgument, locate, wrongType, type Subject } from "../errors/errors";
import { putBytes, putText, takeBytes, takeText } from "../wire/wire";
import type { Codec } from "./codec";

function checkString(value: unknown, subject: Subject, where: string, field?: string): string {
  if (typeof value !== "string") throw wrongType("a string", value, subject, where, field);
  if (!value.includes("\0")) return value;
  const message = `${locate(subject, where, field)} must not contain a NUL character`;
  throw invalidArgument(message);
}

export const string: Codec<string, string | null> = {
  check: checkString,
  put: putText,
  take: takeText,
};

/** A string that is never null. */
export const text: Codec<string, string> = {
  check: checkString,
  put: putText,
  take: () => takeText() ?? "",
};

export const bytes: Codec<Uint8Array, Uint8Array> = {
  check(value, subject, where, field) {
    if (!ArrayBuffer.isView(value))
      throw wrongType("a typed array or DataView", value, subject, where, field);
    if (value.byteLength === 0) return new Uint8Array(0);
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  },
  put: putBytes,
  take: () => takeBytes() ?? new Uint8Array(0),
};

/** Puts what C wrote into an rw_slice back into the caller's array. */
export function copyBack(written: Uint8Array, target: Uint8Array | null): Uint8Array {
  if (target && target.length > 0) target.set(written.subarray(0, target.length));
  return written;
}
