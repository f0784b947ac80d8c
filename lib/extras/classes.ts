/** Reaches classes by their .eo names, since the generated module imports the extras. */
import type { Efl } from "#generated/efl";
import { classNamed } from "../runtime/classes";
import { stateOf } from "../runtime/state";

/** Whether the value is an object of the class, deleted or not. */
export function isA<T>(value: unknown, eoName: string): value is T {
  return stateOf(value)?.type.ancestors.has(classNamed(eoName)) ?? false;
}

/** Whether the value is an object of the class, and has not been deleted. */
export function isLive<T>(value: unknown, eoName: string): value is T {
  return stateOf(value)?.deleted === false && isA(value, eoName);
}

export function jsClassNamed<Class>(eoName: string): Class {
  return classNamed(eoName).jsClass as Class;
}

export const mainLoop = (): Efl.App => jsClassNamed<typeof Efl.App>("Efl.App").appMain;
