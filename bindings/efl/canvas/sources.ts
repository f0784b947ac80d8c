/** Proxies, filters and shapes draw other objects. Evas follows a ring of those until the stack is used up. */
import type { Efl } from "#generated/efl";
import {
  receiver,
  retain,
  stateOf,
  subscribeInternally,
  type Base,
  type Layer,
  type Override,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { isInside } from "../packing/native";
import { isOf } from "../support/classes";
import { badArgument, badState, errorOf, guarded } from "../support/guarded";
import { wrapping, type Member } from "../support/members";

/** By the member that set each, or by the name that a filter knows it by. */
type Sources = Map<unknown, State>;

const sourcesOf = (state: State): Sources =>
  (state.whole.retained?.get("sources") as Sources | undefined) ?? new Map<unknown, State>();

function draws(from: State, goal: State): boolean {
  if (from.deleted) return false;
  // Copying a shape copies its fill, and that its children.
  if (from === goal || (isOf(from, "Efl.Canvas.Vg.Node") && isInside(goal, from))) return true;
  return [...sourcesOf(from).values()].some((next) => draws(next, goal));
}

/** Evas tries to drop a filter's source as that ends, but looks for it by the wrong pointer. */
function dropAtEnd(filtered: State, key: string, source: State): void {
  const filter = filtered.wrapper as Efl.Gfx.Filter;
  subscribeInternally(source.wrapper as Efl.Object, "invalidate", () => {
    if (!filtered.whole.deleted && sourcesOf(filtered).get(key) === source) {
      filter.setFilterSource(key, null);
    }
  });
}

const NO_SOURCE = badState("with a filter's source, sourceEvents needs a source of its own");

/** A filter's source makes Evas take an image for a proxy, and send its events to `source`. */
const lacksSource = (image: object): boolean => Reflect.get(image, "source") === null;

/** For a class with `sourceEvents`. */
export const sendingEvents = (): Override =>
  guarded<object>({
    sourceEvents: (image, sends: unknown) =>
      sends === true && lacksSource(image) && sourcesOf(stateOf(image)!).size > 0 && NO_SOURCE,
  });

function withoutRing(set: Member, name: string): Member {
  return function (...args: unknown[]) {
    const self = receiver(this, name);
    const [key, source] = name === "setFilterSource" ? args : [`.${name}`, args[0]];
    const drawn = stateOf(
      name === "setCompMethod" ? (source as { target?: unknown })?.target : source,
    );
    if (drawn?.handle && name === "setFilterSource" && !isOf(drawn, "Efl.Canvas.Object")) {
      throw errorOf(badArgument("a filter's source must be an Efl.Canvas.Object"), self, name);
    }
    const sendsEvents = name === "setFilterSource" && Reflect.get(self.wrapper, "sourceEvents");
    if (drawn && sendsEvents && lacksSource(self.wrapper)) throw errorOf(NO_SOURCE, self, name);
    if (drawn && draws(drawn, self)) {
      throw errorOf(badArgument("an object cannot draw itself, nor what draws it"), self, name);
    }
    const result = set.apply(this, args);
    if (result === false) return result;
    const sources = sourcesOf(self);
    if (drawn) sources.set(key, drawn);
    else sources.delete(key);
    retain(self, "sources", sources);
    if (drawn && name === "setFilterSource") dropAtEnd(self, key as string, drawn);
    return result;
  };
}

/** For members that give an object a source to draw. */
export const drawingSource = (...members: string[]): Override => wrapping(members, withoutRing);

/** A textblock frees the record of a filter's old source, and then goes on using it. */
function keepingSources(Generated: Base<Efl.Canvas.Textblock>): Layer {
  return class extends Generated {
    override setFilterSource(name: string, source: Efl.Gfx.Entity | null): void {
      const self = receiver(this, "setFilterSource");
      const old = sourcesOf(self).get(name);
      if (!old || old === stateOf(source)) return super.setFilterSource(name, source);
      if (source === null && (old.deleted || (old.wrapper as Efl.Object).invalidating)) return;
      const problem = badState("EFL crashes when a textblock's filter source changes");
      throw errorOf(problem, self, "setFilterSource");
    }
  };
}

export const guards: Overrides = {
  "Efl.Canvas.Textblock": keepingSources,
  "Efl.Canvas.Proxy": [drawingSource("setSource"), sendingEvents()],
  "Efl.Canvas.Vg.Container": drawingSource("setCompMethod"),
  "Efl.Canvas.Vg.Shape": drawingSource("fill", "strokeFill", "strokeMarker"),
  "Efl.Gfx.Filter": drawingSource("setFilterSource"),
};
