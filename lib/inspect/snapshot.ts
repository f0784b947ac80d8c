/** The program's windows and what it has put into them, at one moment. */
import { Efl, type Eina } from "#generated/efl";
import { outlineOf } from "../../bindings/efl/support/outline";
import { pieces } from "../../bindings/efl/support/pieces";
import { openWindows } from "../../bindings/efl/window/overrides";
import { heldStates, stateOf, type State } from "../runtime/extend";
import { peek } from "./peek";

export interface Node {
  object: Efl.Object;
  parent: Node | null;
  /** From back to front, and then those that are not drawn, such as menu items. */
  children: Node[];
  isHidden: boolean;
}

export const programsWindows = (): Efl.Ui.Win[] =>
  openWindows().filter((window) => !pieces.has(stateOf(window)!));

/** A factory's items count too, though EFL makes them. */
function isBuiltByProgram(state: State): boolean {
  if (pieces.has(state) || state.deleted) return false;
  return state.constructed || state.given || state.wrapper instanceof Efl.Ui.Item;
}

/** Where it is in its window. A window's own position is on the screen. */
export function areaOf(object: Efl.Canvas.Object): Eina.Rect {
  const area = peek(object, "geometry") as Eina.Rect;
  return object instanceof Efl.Ui.Win ? { ...area, x: 0, y: 0 } : area;
}

export class Snapshot {
  readonly roots: Node[] = [];
  readonly #nodes = new Map<unknown, Node>();

  constructor(windows = programsWindows()) {
    for (const window of windows) this.#addWindow(window);
    for (const state of heldStates()) this.#addUndrawn(state);
  }

  nodeOf(object: unknown): Node | undefined {
    return this.#nodes.get(object);
  }

  #add(object: Efl.Object, parent: Node | null, isHidden: boolean): Node {
    const node = { object, parent, children: [], isHidden };
    (parent?.children ?? this.roots).push(node);
    this.#nodes.set(object, node);
    return node;
  }

  #addWindow(window: Efl.Ui.Win): void {
    const owners = [this.#add(window, null, false)];
    for (const { item, depth, shown } of outlineOf({ name: "node-efl/inspect" }, window)) {
      const owner = owners[depth];
      owners[depth + 1] = isBuiltByProgram(stateOf(item)!) ? this.#add(item, owner, !shown) : owner;
    }
  }

  /** A tooltip, a menu item or a timer belongs to its parent, if that is in a window. */
  #addUndrawn(state: State | undefined): Node | undefined {
    const known = this.#nodes.get(state?.wrapper);
    if (known || !state?.constructed || !isBuiltByProgram(state)) return known;
    const object = state.wrapper;
    if (!(object instanceof Efl.Object) || object instanceof Efl.Canvas.Object) return undefined;
    const parent = this.#addUndrawn(stateOf(peek(object, "parent")));
    return parent && this.#add(object, parent, false);
  }
}

/** In the order of packing, or else from top to bottom. Stacking changes as widgets raise themselves. */
export function orderedChildren({ object, children }: Node): Node[] {
  if (children.length < 2 || object instanceof Efl.Ui.Win) return children;
  const drawn = children.filter((child) => child.object instanceof Efl.Canvas.Object);
  const packed = object instanceof Efl.PackLinear ? [...object] : [];
  const indexes = new Map<unknown, number>(packed.map((child, index) => [child, index]));
  const places = drawn.map((node) => {
    const index = indexes.get(node.object);
    const { x, y } =
      index === undefined ? areaOf(node.object as Efl.Canvas.Object) : { x: 0, y: 0 };
    return { node, index: index ?? packed.length, x, y };
  });
  places.sort((a, b) => a.index - b.index || a.y - b.y || a.x - b.x);
  return [...places.map(({ node }) => node), ...children.slice(drawn.length)];
}

/** The innermost and frontmost thing that shows at the point. */
export function nodeAt(node: Node, { x, y }: Eina.Position2D): Node {
  const isUnder = ({ object, isHidden }: Node): boolean => {
    if (isHidden || object.deleted || !(object instanceof Efl.Canvas.Object)) return false;
    // What only cuts off other objects is not drawn itself.
    if (!(object instanceof Efl.Ui.Widget) && object.clippedObjectsCount() > 0) return false;
    const area = areaOf(object);
    return x >= area.x && y >= area.y && x < area.x + area.w && y < area.y + area.h;
  };
  const child = node.children.findLast(isUnder);
  return child ? nodeAt(child, { x, y }) : node;
}
