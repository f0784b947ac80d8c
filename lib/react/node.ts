/**
 * The tree that React builds. React makes children before their parents and may abandon them, while
 * EFL needs the parent first, so a node gets its object only when it is committed.
 */
import { invalidArgument, type Cell, type EflEvent, type Wrapper } from "../runtime/extend";
import type { Kind } from "./kinds";

export type Handler = (payload: unknown, event: EflEvent) => unknown;

/** What a commit can ask of an element. */
export interface Lifetime {
  /** Hands an error to the nearest boundary. */
  fail: (error: unknown) => void;
  /** Asks for a new object in place of this one. */
  renew: () => void;
}

/** What one render says of an object. */
export interface Declaration extends Lifetime {
  /** The class to make. A root and a part have an object already. */
  kind?: Kind | undefined;
  part?: { name: unknown; as: unknown } | undefined;
  values: ReadonlyMap<string, unknown>;
  /** By event name. */
  handlers: ReadonlyMap<string, Handler>;
  cell?: Cell | undefined;
  floating?: boolean | undefined;
}

export abstract class Node {
  parent: Branch | null = null;
  /** By Suspense or Activity. */
  hidden = false;
  /** React has put it in a new place since the last commit. */
  moved = false;
}

export class TextNode extends Node {
  constructor(public text: string) {
    super();
  }
}

export abstract class Branch extends Node {
  children: Node[] = [];
}

/** Holds the element that was given as the value of a property. */
export class PropertyNode extends Branch {
  constructor(readonly key: string) {
    super();
  }
}

export class ObjectNode extends Branch {
  object: Wrapper | null = null;
  kind!: Kind;
  /** Whether its making has been tried. One that failed is not tried again. */
  tried = false;
  childrenChanged = true;
  /** Whether its parent's container holds it, and in which cell. */
  attached: { cell: Cell | undefined } | null = null;
  /** The children that its container was last given, in order. */
  held: readonly ObjectNode[] = [];
  /** Whether the object is out of sight because the node is hidden. */
  concealed = false;
  /** The values that the renderer gave last. */
  applied: ReadonlyMap<string, unknown> = new Map();
  /** What each property was before its prop came. */
  readonly originals = new Map<string, unknown>();
  /** What ends each subscription, by event name. */
  readonly subscriptions = new Map<string, () => void>();
  /** The renderer is changing the object, so its events are no news to the program. */
  muted = false;
  /** EFL is in the middle of a change by the user. */
  editing = false;

  constructor(public declaration: Declaration) {
    super();
  }

  /** Runs when its children have their objects. */
  committed(): void {}

  /** EFL or the program may have deleted the object, as when the user closes a window. */
  get live(): Wrapper | null {
    return this.object?.deleted === false ? this.object : null;
  }
}

export function objectsIn({ children }: Branch): ObjectNode[] {
  return children.filter((child) => child instanceof ObjectNode);
}

/** The node that answers for this one's place: its parent, or the holder of its property. */
export function holderOf(node: Node): ObjectNode | null {
  const { parent } = node;
  return parent instanceof PropertyNode ? holderOf(parent) : (parent as ObjectNode | null);
}

export function misuse(node: ObjectNode, problem: string): TypeError {
  return invalidArgument(`<${node.kind.name}>: ${problem}`);
}
