/**
 * An override is a hand-written layer on a generated class, for what a correction cannot say as data.
 * It is written as a mixin, so that `super` reaches the generated member that it replaces.
 */
import type { Composition } from "./composition";
import type { Wrapper } from "../objects/wrapper";

// A mixin's base must accept `any[]`; TypeScript allows nothing narrower.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Base<T> = new (...args: any[]) => T;

export type WrapperClass = Base<Wrapper>;

export type Properties = Readonly<Record<string, unknown>>;

/** A property that `console.log` shows. */
export interface InspectedProperty {
  name: string;
  /** Lower ranks come first. The default is 0. */
  rank?: number;
  /** A property that hides this one's value while it is true. */
  maskedBy?: string;
}

/** Static members by which an override takes part in the life of its class's objects. */
export interface LayerHooks {
  /** Runs before anything is made, and may throw. */
  beforeCreate?(parent: Wrapper | null, properties: Properties): void;
  /** Listeners for the events of this library's classes wait until the call that caused them ends. */
  listenersWait?: boolean;
  /** What to tell a program when EFL fails to make the object. */
  creationHint?: string;
  /** Runs after finalize, before the remaining properties are set. */
  finalized?(object: never, properties: Properties): void;
  /** Runs once every property is set. */
  created?(object: never, properties: Properties): void;
  /** Runs when one of EFL's events may have got its first listener, or lost its last. */
  listenersChanged?: (object: never, event: string) => void;
  /** C functions whose errors mean that a call is refused, although their names do not show it. */
  refusingHelpers?: readonly string[];
  /** What `delete` does, by property. It takes the place of the generated deleter. */
  deleters?: Record<string, (object: never) => void>;
  /** The properties that `console.log` shows, unless they are empty or false. */
  inspected?: readonly (string | InspectedProperty)[];
  /** How the objects take part in a declared tree, such as React's. */
  composition?: Composition<never>;
}

export type Layer = WrapperClass & LayerHooks;

export type Override = (base: never) => Layer;

/** An override whose members are all abstract. It changes their declarations and nothing else. */
type Retyping = (base: never) => abstract new (...args: never) => Wrapper;

type OverridesEntry =
  | Override
  | Retyping
  | readonly OverridesEntry[]
  | { override: OverridesEntry; since?: string; until?: string };

/** What a file exports as `overrides` or `guards`, by the class's name in its .eo file. */
export type Overrides = Readonly<Record<string, OverridesEntry>>;

/** An override that only names properties for `console.log`. */
export function inspecting(...properties: (string | InspectedProperty)[]): Override {
  return (Generated: Base<Wrapper>) =>
    class extends Generated {
      static inspected = properties;
    };
}

/** An override that only says how the objects take part in a declared tree. */
export function treeRole<T>(entry: Composition<T>): Override {
  return (Generated: Base<Wrapper>) =>
    class extends Generated {
      static composition = entry as Composition<never>;
    };
}
