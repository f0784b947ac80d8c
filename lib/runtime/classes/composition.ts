/** What a declarative renderer must know of a class or interface, beyond its members. */
import type { Wrapper } from "../objects/wrapper";

/** Where a child goes in a table. */
export interface Cell {
  col: number;
  row: number;
  colspan?: number | undefined;
  rowspan?: number | undefined;
}

export interface Place<Child> {
  /** The attached sibling that it goes before, or null for the end. */
  before: Child | null;
  cell: Cell | undefined;
}

/** How an object holds the children that are drawn. */
export interface Container<Parent = Wrapper, Child = Wrapper> {
  /** One child; a sequence with insertion; or cells, which fill in the order of attaching. */
  holds: "one" | "sequence" | "cells";
  /** False if EFL refuses the child. */
  attach(parent: Parent, child: Child, place: Place<Child>): boolean;
  /** The child lives on. */
  detach(parent: Parent, child: Child): void;
}

export interface Composition<T = Wrapper> {
  /** The most derived one is used. */
  container?: Container<T, never>;
  /** Whether a container takes it. Otherwise its parent only owns it. */
  attachable?: boolean;
  /** Puts siblings that no container holds into this order. */
  reorder?(siblings: T[]): void;
  /** Properties that the user changes too, with the events that tell of it. */
  controlled?: Record<string, readonly string[]>;
  /** Events from which the tree may safely be changed, so that the next one finds it up to date. */
  urgent?: readonly string[];
  /** What to do in place of a plain assignment, by property. */
  setters?: Record<string, (object: T, value: never) => void>;
  /** Runs when these properties have been assigned. */
  assigned?(object: T, keys: readonly string[]): void;
  /** The values that a new object has, where its getters say otherwise. */
  initial?: Record<string, unknown>;
  /** A subclass's own keys that are assigned after its other ones. */
  late?: readonly string[];
  /** For a list whose `row` gives widgets: makes one in which a declared row can be shown. */
  rowHost?(list: T): Wrapper;
}

/** By the name in the .eo file. A class gets the entries of all its ancestors. */
export type Compositions = Readonly<Record<string, Composition<never>>>;

/** Gives an entry the type of its objects. */
export function composition<T>(entry: Composition<T>): Composition<never> {
  return entry as Composition<never>;
}
