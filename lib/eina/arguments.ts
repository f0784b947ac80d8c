import { inspect } from "node:util";

export interface Size {
  w: number;
  h: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export const MAX_INT = 2 ** 31 - 1;
export const MIN_INT = -(2 ** 31);

export function wrongType(where: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${where} must be ${expected}, not ${inspect(value, { depth: 0 })}.`);
}

export function integer(value: unknown, where: string, min = MIN_INT): number {
  if (typeof value !== "number") throw wrongType(where, "a number", value);
  if (Number.isInteger(value) && value >= min && value <= MAX_INT) return value;
  throw new RangeError(`${where} must be an integer from ${min} to ${MAX_INT}, not ${value}.`);
}

export function boolean(value: unknown, where: string): boolean {
  if (typeof value !== "boolean") throw wrongType(where, "a boolean", value);
  return value;
}

export function fieldsOf(value: unknown, where: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null) throw wrongType(where, "an object", value);
  return value as Record<string, unknown>;
}

/** A checked copy. */
export function sizeOf(value: unknown, where: string, min = 1): Size {
  const { w, h } = fieldsOf(value, where);
  return { w: integer(w, `${where}.w`, min), h: integer(h, `${where}.h`, min) };
}

/** A checked copy. It can be empty. */
export function rectOf(value: unknown, where: string, minPosition = MIN_INT): Rect {
  const { x, y } = fieldsOf(value, where);
  return {
    x: integer(x, `${where}.x`, minPosition),
    y: integer(y, `${where}.y`, minPosition),
    ...sizeOf(value, where, 0),
  };
}
