/** Compares props. A struct or an array is a value, so a fresh literal is no change. */
import { stateOf } from "../runtime/extend";

function isData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || stateOf(value)) return false;
  // Not compared with Object.prototype, which differs from one realm to the next.
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

// A subclass's own props can be any data, even with cycles.
const MAX_DEPTH = 32;

export function same(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isData(a) || !isData(b) || depth > MAX_DEPTH) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key], depth + 1))
  );
}
