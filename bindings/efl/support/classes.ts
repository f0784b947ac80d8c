/** Reaches classes by their .eo names, since the generated module imports the overrides. */
import type { Efl } from "#generated/efl";
import { classNamed, stateOf, type State } from "../../../lib/runtime/extend";

/** For code that asks several things of one object: each look at a proxy takes time. */
export function isOf(state: State, eoName: string): boolean {
  return state.type.ancestors.has(classNamed(eoName));
}

/** Whether the value is an object of the class, deleted or not. */
export function isA<T>(value: unknown, eoName: string): value is T {
  const state = stateOf(value);
  return state !== undefined && isOf(state, eoName);
}

/** Whether the value is an object of the class, and has not been deleted. */
export function isLive<T>(value: unknown, eoName: string): value is T {
  const state = stateOf(value);
  return state?.deleted === false && isOf(state, eoName);
}

/** Whether the object's class is one of EFL's, and not that of a library that builds on it. */
export function isEflClass({ type }: State): boolean {
  return type.library === classNamed("Efl.Object").library;
}

export function jsClassNamed<Class>(eoName: string): Class {
  return classNamed(eoName).jsClass as Class;
}

export const mainLoop = (): Efl.App => jsClassNamed<typeof Efl.App>("Efl.App").appMain;
