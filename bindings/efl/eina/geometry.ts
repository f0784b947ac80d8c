import { checkInteger, checkObject } from "../../../lib/arguments";

/** @inline */
export interface Size {
  w: number;
  h: number;
}

/** @inline */
export interface Rect extends Size {
  x: number;
  y: number;
}

export const MAX_INT = 2 ** 31 - 1;
export const MIN_INT = -(2 ** 31);

/** Gives a copy. */
export function checkSize(caller: string, name: string, value: unknown, least = 1): Size {
  const { w, h } = checkObject(caller, name, value);
  return {
    w: checkInteger(caller, `${name}.w`, w, [least, MAX_INT]),
    h: checkInteger(caller, `${name}.h`, h, [least, MAX_INT]),
  };
}

/** Gives a copy, which can be empty. `least` limits its position. */
export function checkRect(caller: string, name: string, value: unknown, least = MIN_INT): Rect {
  const { x, y } = checkObject(caller, name, value);
  return {
    x: checkInteger(caller, `${name}.x`, x, [least, MAX_INT]),
    y: checkInteger(caller, `${name}.y`, y, [least, MAX_INT]),
    ...checkSize(caller, name, value, 0),
  };
}
