import type { State } from "../../../lib/runtime/extend";

/**
 * The objects from which a widget in TypeScript is made, and the inspector's window and marks. To a
 * program, they are like EFL's own.
 */
export const pieces = new WeakSet<State>();

export const isProgramsOwn = (state: State): boolean => state.constructed && !pieces.has(state);
