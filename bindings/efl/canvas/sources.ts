/** A proxy and a filter draw other objects. Evas follows a ring of those until the stack is used up. */
import type { Efl } from "#generated/efl";
import {
  receiver,
  retain,
  stateOf,
  type Base,
  type Override,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { badArgument, errorOf } from "../support/guarded";
import { wrapMember, type Member } from "../support/members";

/** By the name that a filter knows it by. A proxy's one source has none. */
type Sources = Map<unknown, State>;

const sourcesOf = (state: State): Sources =>
  (state.whole.retained?.get("sources") as Sources | undefined) ?? new Map<unknown, State>();

function draws(from: State, goal: State): boolean {
  if (from.deleted) return false;
  return from === goal || [...sourcesOf(from).values()].some((next) => draws(next, goal));
}

function withoutRing(name: string, set: Member): Member {
  return function (...args: unknown[]) {
    const self = receiver(this, name);
    const [key, source] = name === "setFilterSource" ? args : [null, args[0]];
    const drawn = stateOf(source);
    if (drawn && draws(drawn, self)) {
      throw errorOf(badArgument("an object cannot draw itself, nor what draws it"), self, name);
    }
    const result = set.apply(this, args);
    if (result === false) return result;
    const sources = sourcesOf(self);
    if (drawn) sources.set(key, drawn);
    else sources.delete(key);
    retain(self, "sources", sources);
    return result;
  };
}

/** For the method that gives an object a source to draw. */
export function drawingSource(name: string): Override {
  return (Generated: Base<Efl.Object>) => {
    class Drawing extends Generated {}
    wrapMember(Drawing.prototype, name, (set) => withoutRing(name, set));
    return Drawing;
  };
}

export const guards: Overrides = {
  "Efl.Canvas.Proxy": drawingSource("setSource"),
  "Efl.Gfx.Filter": drawingSource("setFilterSource"),
};
